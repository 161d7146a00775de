import { requestError } from "./errors.js";
import type { PageInfo } from "./generated.js";

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;

export interface Edge<Node> {
  readonly cursor: string;
  readonly node: Node;
}

interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
  readonly last?: number | null;
  readonly before?: string | null;
}

export interface Page<Node> {
  readonly nodes: readonly Node[];
  readonly cursorOf: (node: Node) => string;
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
}

/** The resolvers that make a Relay connection of a page. Cursors are made only if asked for. */
export const connection = {
  edges: <Node>({ nodes, cursorOf }: Page<Node>): Edge<Node>[] =>
    nodes.map((node) => ({ cursor: cursorOf(node), node })),
  pageInfo: <Node>({ nodes, cursorOf, hasPreviousPage, hasNextPage }: Page<Node>): PageInfo => {
    const [first, last] = [nodes.at(0), nodes.at(-1)];
    return {
      hasPreviousPage,
      hasNextPage,
      startCursor: first && cursorOf(first),
      endCursor: last && cursorOf(last),
    };
  },
};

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
  throw requestError("BAD_PAGE_SIZE", `"${name}" must be between 0 and ${max}, but is ${size}.`);
}

export function forwardSize(first: number | null | undefined): number {
  return checkedSize("first", first ?? DEFAULT_PAGE_SIZE);
}

export function encodeCursor(values: readonly unknown[]): string {
  return Buffer.from(JSON.stringify(values)).toString("base64url");
}

/** The values in a cursor, provided that each passes the check at its position. */
export function decodeCursor<Values extends readonly unknown[]>(
  name: string,
  cursor: string,
  checks: readonly ((value: unknown) => boolean)[],
): Values {
  const values = parseJson(Buffer.from(cursor, "base64url").toString());
  const isValid =
    Array.isArray(values) &&
    values.length === checks.length &&
    checks.every((check, at) => check(values[at]));
  if (isValid) return values as unknown as Values;
  throw requestError(
    "BAD_CURSOR",
    `"${name}" is not a cursor of this list. Pass one from pageInfo or edges, unchanged.`,
  );
}

export function isKey(value: unknown): boolean {
  return typeof value === "string" && !value.includes("\0");
}

export function isCount(value: unknown): boolean {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 30;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readSize({ first, last, after, before }: PageArguments): {
  size: number;
  isBackward: boolean;
} {
  if (first != null && last != null) {
    throw requestError(
      "BAD_PAGING",
      'Give "first" to read forwards or "last" to read backwards, not both.',
    );
  }
  if (first != null) return { size: checkedSize("first", first), isBackward: false };
  if (last != null) return { size: checkedSize("last", last), isBackward: true };
  return { size: DEFAULT_PAGE_SIZE, isBackward: before != null && after == null };
}
