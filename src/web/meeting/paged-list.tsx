import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useQuery } from "../common/graphql.js";
import { PAGE_SIZE, Turner } from "../common/long-list.js";
import { Await } from "../common/states.js";
import { useWords } from "../common/words.js";
import type { ListPage } from "./meeting.js";

interface PagedListProps<Item> {
  readonly id: string;
  /** It asks for another page of the same list, under the name `list`. */
  readonly query: string;
  /** The page that came with the meeting. */
  readonly opening: ListPage<Item>;
  readonly children: (page: ListPage<Item>) => ComponentChildren;
}

/** A list of a meeting's that may have thousands of items. Each page is fetched when it is turned to. */
export function PagedList<Item>({
  id,
  query,
  opening,
  children,
}: PagedListProps<Item>): JSX.Element {
  const { language } = useWords();
  const [paging, setPaging] = useState<object>();
  const answer = useQuery<{ authority: { list: ListPage<Item> } }>(
    query,
    paging && { id, language, ...paging },
  );
  const shown = useRef(opening);
  shown.current = paging ? (answer.data?.authority.list ?? shown.current) : opening;
  const page = shown.current;
  const { startCursor: before, endCursor: after } = page.pageInfo;
  return (
    <>
      <Turner
        start={page.precedingCount}
        shown={page.nodes.length}
        total={page.totalCount}
        onTurn={(step) =>
          answer.error
            ? answer.retry()
            : setPaging(step > 0 ? { first: PAGE_SIZE, after } : { last: PAGE_SIZE, before })
        }
      />
      <Await answer={{ ...answer, data: page }}>{children}</Await>
    </>
  );
}
