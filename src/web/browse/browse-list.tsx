import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import {
  COUNTED,
  type Counted,
  DISPLAY,
  NAMED,
  type Named,
  NameLink,
  WorkCount,
} from "../common/name.js";
import { PAGE_INFO, type PageInfo, Pager } from "../common/pager.js";
import { Await, EmptyDatabase } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";

interface Entry {
  readonly kind: "AUTHORIZED" | "SEE" | "SEE_ALSO" | "REFERENCE";
  readonly isMatch: boolean;
  readonly label: string | null;
  readonly heading: { readonly display: string };
  readonly authority: Named & Counted & { readonly notes: readonly { readonly text: string }[] };
}

interface Page {
  readonly nodes: readonly Entry[];
  readonly precedingCount: number | null;
  readonly pageInfo: PageInfo;
}

const BROWSE = `query ($from: String, $after: String, $before: String, $language: Language!) {
  browse(from: $from, preceding: 3, after: $after, before: $before) {
    nodes {
      kind isMatch label(language: $language) heading { ${DISPLAY} }
      authority { ${NAMED} ${COUNTED} notes { text(language: $language) } }
    }
    precedingCount ${PAGE_INFO}
  }
}`;

export function BrowseList({
  address: { from, after, before },
}: {
  address: Address;
}): JSX.Element {
  const words = useWords();
  const answer = useQuery<{ browse: Page }>(BROWSE, {
    from,
    after,
    before,
    language: words.language,
  });
  const title = from ? words.listAt(from) : words.list;
  useTitle(title);
  // On a small screen, long names before it can push the place that was asked for out of sight.
  useEffect(() => {
    const place = document.querySelector(".match, .gap");
    if (place && place.getBoundingClientRect().bottom > innerHeight)
      place.scrollIntoView({ block: "nearest" });
  }, [answer.data]);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ browse: { nodes, precedingCount, pageInfo } }) => {
          if (nodes.length === 0 && !pageInfo.hasPreviousPage && !pageInfo.hasNextPage)
            return <EmptyDatabase />;
          const gapAt =
            from && !answer.isLoading && !nodes.some(({ isMatch }) => isMatch)
              ? precedingCount
              : null;
          const lines = nodes.map((entry, at) => (
            <Line key={at} entry={entry} previous={at === gapAt ? undefined : nodes[at - 1]} />
          ));
          if (from && gapAt !== null) lines.splice(gapAt, 0, <Gap key="gap" text={from} />);
          return (
            <>
              <ul class="entries">{lines}</ul>
              <Pager
                back={
                  pageInfo.hasPreviousPage && { from, before: pageInfo.startCursor ?? undefined }
                }
                backLabel={words.previous}
                next={pageInfo.hasNextPage && { from, after: pageInfo.endCursor ?? undefined }}
              />
            </>
          );
        }}
      </Await>
    </>
  );
}

// As in a printed index, a name is not said again for each reference under it.
function Line({ entry, previous }: { entry: Entry; previous: Entry | undefined }): JSX.Element {
  const words = useWords();
  const { kind, isMatch, label, heading, authority } = entry;
  const continues = label !== null && previous?.heading.display === heading.display;
  return (
    <li class={[isMatch && "match", continues && "continues"].filter(Boolean).join(" ")}>
      <span class={continues ? "unseen" : undefined}>
        <NameLink to={label === null ? authority : null} text={heading.display} />
        {label === null && <WorkCount of={authority} />}
        {isMatch && <span class="unseen"> ({words.match})</span>}
      </span>
      {label !== null && (
        <span class="lead">
          <i>{label}</i> <NameLink to={authority} />
          <WorkCount of={authority} />
        </span>
      )}
      {kind === "REFERENCE" &&
        authority.notes.map(({ text }) => (
          <span key={text} class="lead">
            {text}
          </span>
        ))}
    </li>
  );
}

function Gap({ text }: { text: string }): JSX.Element {
  const words = useWords();
  return (
    <li class="gap">
      <span>{words.wouldBeHere(text)}</span>{" "}
      <a href={hrefTo({ search: text })}>{words.tryKeywords}</a>
    </li>
  );
}
