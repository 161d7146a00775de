import { ENTRY_KINDS } from "../rules/derive/derive.js";
import { filingKey } from "../rules/text/keys.js";
import type { Queryable } from "../store/db/queryable.js";
import {
  justAfter,
  LIST_END,
  LIST_START,
  type ListEntry,
  type ListPlace,
  readStretch,
} from "../store/read/browse.js";
import { orderKey } from "../store/rows/indexable.js";
import type { QueryBrowseArgs } from "./generated.js";
import type { Page } from "./paging.js";
import { checkedSize, decodeCursor, encodeCursor, isCount, isKey, readSize } from "./paging.js";

export interface BrowsePage extends Page<ListEntry> {
  readonly precedingCount: number | undefined;
}

/** A cursor remembers what was typed, so that matches stay marked on the pages that follow. */
type Cursor = [sought: string | null, ...ListPlace];

const CURSOR_CHECKS = [
  (sought: unknown) => sought === null || isKey(sought),
  isKey,
  (kind: unknown) => ENTRY_KINDS.some((known) => known === kind),
  isCount,
  isCount,
];

export async function browsePage(
  database: Queryable,
  args: QueryBrowseArgs,
  needsRecords: boolean,
): Promise<BrowsePage> {
  const { size, isBackward } = readSize(args);
  const after = readCursor("after", args.after);
  const before = readCursor("before", args.before);
  const sought = args.from == null ? (after ?? before)?.sought : orderKey(filingKey(args.from));
  const lowest = after ? justAfter(after.place) : LIST_START;
  const highest = before?.place ?? LIST_END;
  const startsAtText = args.from != null && !(isBackward ? before : after);
  const preceding = checkedSize("preceding", args.preceding ?? 0, isBackward ? undefined : size);
  const backwardCount = isBackward ? size : startsAtText ? preceding : 0;

  // One entry more than the page needs, on either side, tells whether the list goes on.
  const { backward, forward } = await readStretch(database, {
    sought,
    point: startsAtText ? undefined : isBackward ? highest : lowest,
    backward: { count: backwardCount + 1, notBefore: isBackward ? lowest : LIST_START },
    forward: { count: isBackward ? 1 : size + 1, before: isBackward ? LIST_END : highest },
    kinds: args.kinds ?? ENTRY_KINDS,
    needsRecords,
  });
  const earlier = backward.slice(Math.max(0, backward.length - backwardCount));
  const later = isBackward ? [] : forward.slice(0, size - earlier.length);
  return {
    nodes: [...earlier, ...later],
    cursorOf: ({ place }) => encodeCursor([sought ?? null, ...place] satisfies Cursor),
    hasPreviousPage: backward.length > earlier.length,
    hasNextPage: forward.length > later.length,
    precedingCount: startsAtText ? earlier.length : undefined,
  };
}

function readCursor(
  name: string,
  cursor: string | null | undefined,
): { sought: string | undefined; place: ListPlace } | undefined {
  if (cursor == null) return undefined;
  const [sought, ...place] = decodeCursor<Cursor>(name, cursor, CURSOR_CHECKS);
  return { sought: sought ?? undefined, place };
}
