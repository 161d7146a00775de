import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Query } from "../common/graphql.js";
import { useQuery } from "../common/graphql.js";
import { PAGE_SIZE, Turner } from "../common/long-list.js";
import { Await } from "../common/states.js";
import { useWords } from "../common/words.js";
import type { OccurrencePage } from "../generated.js";

type ListPage = Pick<OccurrencePage, "pageInfo" | "totalCount" | "precedingCount"> & {
  readonly nodes: readonly unknown[];
};

interface PagedListProps<Page> {
  readonly id: string;
  /** It asks for another page of the same list, under the name `list`. */
  readonly query: Query<{ readonly authority: { readonly list: Page } | null }>;
  /** The page that came with the meeting. */
  readonly opening: Page;
  readonly children: (page: Page) => ComponentChildren;
}

/** A list of a meeting's that may have thousands of items. Each page is fetched when it is turned to. */
export function PagedList<Page extends ListPage>({
  id,
  query,
  opening,
  children,
}: PagedListProps<Page>): JSX.Element {
  const { language } = useWords();
  const [paging, setPaging] = useState<object>();
  const answer = useQuery(query, paging && { id, language, ...paging });
  const shown = useRef(opening);
  shown.current = paging ? (answer.data?.authority?.list ?? shown.current) : opening;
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
