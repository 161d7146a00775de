import type { Page } from "../operations/paging/page.js";
import type { PageInfo } from "./generated.js";

interface Edge<Node> {
  readonly cursor: string;
  readonly node: Node;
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
