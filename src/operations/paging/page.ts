import { OperationError } from "../session/errors.js";

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;

export interface ForwardPaging {
  readonly first?: number | null;
  readonly after?: string | null;
}

export interface Paging extends ForwardPaging {
  readonly last?: number | null;
  readonly before?: string | null;
}

export interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly cursorOf: (node: Node) => string;
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
}

/** A page from one item more than it holds, which tells whether the list goes on. */
export function forwardPage<Node>(
  found: readonly Node[],
  size: number,
  hasPreviousPage: boolean,
  cursorOf: (node: Node) => string,
): Page<Node> {
  return {
    nodes: found.slice(0, size),
    cursorOf,
    hasPreviousPage,
    hasNextPage: found.length > size,
  };
}

export function checkedSize(name: string, size: number, max = MAX_PAGE_SIZE): number {
  if (size >= 0 && size <= max) return size;
  throw new OperationError(
    "BAD_PAGE_SIZE",
    `"${name}" must be between 0 and ${max}, but is ${size}.`,
  );
}

export function forwardSize(first: number | null | undefined): number {
  return checkedSize("first", first ?? DEFAULT_PAGE_SIZE);
}

export function readSize({ first, last, after, before }: Paging): {
  size: number;
  isBackward: boolean;
} {
  if (first != null && last != null) {
    throw new OperationError(
      "BAD_PAGING",
      'Give "first" to read forwards or "last" to read backwards, not both.',
    );
  }
  if (first != null) return { size: checkedSize("first", first), isBackward: false };
  if (last != null) return { size: checkedSize("last", last), isBackward: true };
  return { size: DEFAULT_PAGE_SIZE, isBackward: before != null && after == null };
}
