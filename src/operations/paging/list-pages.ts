import { hash } from "node:crypto";
import { Cursors, isCount, isText } from "./cursors.js";
import type { Page, Paging } from "./page.js";
import { readSize } from "./page.js";

/** A page of a list that has been put together whole, so that its length is known. */
export interface ListPage<Node> extends Page<Node> {
  readonly totalCount: number;
  readonly precedingCount: number;
}

export interface PagedList<Node> {
  /** Tells the cursors of this list from those of others. */
  readonly name: string;
  readonly load: () => Node[] | Promise<Node[]>;
  /** Finds an item again after others have been added or removed. */
  readonly keyOf: (node: Node) => string;
  /** Without a cursor, the page is the one that has this item. */
  readonly opensAt?: (node: Node) => boolean;
}

export async function readListPage<Node>(
  { name, load, keyOf, opensAt }: PagedList<Node>,
  paging: Paging,
): Promise<ListPage<Node>> {
  const cursors = new Cursors({
    list: (list): list is string => list === name,
    digest: isText,
    index: isCount,
  });
  const { size, isBackward } = readSize(paging);
  const after = cursors.decode("after", paging.after);
  const before = cursors.decode("before", paging.before);
  const all = await load();
  const digestOf = (node: Node): string => hash("sha1", keyOf(node), "base64url").slice(0, 12);
  // The items that followed one which is gone have moved up to where it was.
  const gapAt = ({ digest, index }: { digest: string; index: number }, step: number): number => {
    const isMarked = (node: Node | undefined): boolean =>
      node !== undefined && digestOf(node) === digest;
    const found = isMarked(all[index]) ? index : all.findIndex(isMarked);
    return found < 0 ? Math.min(index, all.length) : found + step;
  };
  const low = after ? gapAt(after, 1) : 0;
  const high = Math.max(low, before ? gapAt(before, 0) : all.length);
  const opening = opensAt && !after && !before && size > 0 ? all.findIndex(opensAt) : -1;
  const usualStart = isBackward ? Math.max(low, high - size) : low;
  const start = opening < 0 ? usualStart : opening - (opening % size);
  const nodes = all.slice(start, Math.min(start + size, high));
  return {
    nodes,
    cursorOf: (node) =>
      cursors.encode({ list: name, digest: digestOf(node), index: start + nodes.indexOf(node) }),
    hasPreviousPage: start > 0,
    hasNextPage: start + nodes.length < all.length,
    totalCount: all.length,
    precedingCount: start,
  };
}
