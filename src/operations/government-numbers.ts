import { schemeKey, schemeOfCode } from "../rules/records/government-number.js";
import { shelfKey } from "../rules/records/shelf-order.js";
import type { Source } from "../rules/records/source-codes.js";
import type { NumberKey, StoredNumber } from "../store/read/government-numbers.js";
import { findEnclosingNumbers, findSchemes, readShelf } from "../store/read/government-numbers.js";
import type { Authority } from "./authorities/records.js";
import { Cursors, isCount, isText } from "./paging/cursors.js";
import type { Page, Paging } from "./paging/page.js";
import { readSize } from "./paging/page.js";
import { OperationError } from "./session/errors.js";
import { checkArguments } from "./session/limits.js";
import type { Session } from "./session/session.js";
import { visibleTo } from "./session/visibility.js";

export interface ShelfEntry extends StoredNumber {
  readonly authority: Authority;
}

export type ShelfPage = Page<ShelfEntry>;

export interface ShelfRequest extends Paging {
  readonly scheme: string;
  readonly from?: string | null;
}

export interface NumberRequest {
  readonly number: string;
  readonly scheme?: string | null;
}

const CURSORS = new Cursors({ shelfKey: isText, authorityId: isCount, position: isCount });

export async function browseShelf(session: Session, request: ShelfRequest): Promise<ShelfPage> {
  checkArguments(request);
  const { size, isBackward } = readSize(request);
  const point = pointOf(request, isBackward);
  const scheme = schemeKey(request.scheme);
  const [earlier, later] = await Promise.all([
    readShelf(session.database, scheme, point, "before", isBackward ? size + 1 : 1),
    readShelf(session.database, scheme, point, "from", isBackward ? 1 : size + 1),
  ]);
  const page = isBackward
    ? earlier.slice(Math.max(0, earlier.length - size))
    : later.slice(0, size);
  return {
    nodes: page.map((found) => toEntry(session, found)),
    cursorOf: (entry) => CURSORS.encode(entry),
    hasPreviousPage: earlier.length > (isBackward ? size : 0),
    hasNextPage: later.length > (isBackward ? 0 : size),
  };
}

export async function findGovernmentNumber(
  session: Session,
  request: NumberRequest,
): Promise<ShelfEntry[]> {
  checkArguments(request);
  const scheme = request.scheme == null ? undefined : schemeKey(request.scheme);
  const numbers = await findEnclosingNumbers(session.database, request.number, scheme);
  return numbers.map((found) => toEntry(session, found));
}

export async function listSchemes(session: Session): Promise<Source[]> {
  return (await findSchemes(session.database)).map(schemeOfCode);
}

function toEntry(session: Session, found: StoredNumber): ShelfEntry {
  return { ...found, authority: visibleTo(session, found.authority) };
}

function pointOf({ from, after, before }: ShelfRequest, isBackward: boolean): NumberKey {
  if ((isBackward ? after : before) != null)
    throw new OperationError("BAD_PAGING", 'Give "after" with "first", or "before" with "last".');
  const cursor = isBackward ? CURSORS.decode("before", before) : CURSORS.decode("after", after);
  if (cursor) return isBackward ? cursor : { ...cursor, position: cursor.position + 1 };
  const key = from == null && isBackward ? "\u{10ffff}" : shelfKey(from ?? "");
  return { shelfKey: key, authorityId: 0, position: 0 };
}
