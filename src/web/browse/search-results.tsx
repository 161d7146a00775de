import type { JSX } from "preact";
import { type Address, hrefTo } from "../address.js";
import { useQuery } from "../graphql.js";
import { COUNTED, type Counted, Name, NameLink, WorkCount } from "../name.js";
import { PAGE_INFO, type PageInfo, Pager } from "../pager.js";
import { Await, EmptyDatabase, Notice } from "../states.js";
import { useTitle, useWords } from "../words.js";
import { leadsElsewhere, MATCH, type Match } from "./match.js";

type CountedMatch = Match & { readonly authority: Counted };

interface Results {
  readonly search: {
    readonly nodes: readonly CountedMatch[];
    readonly correctedText: string | null;
    readonly isPartial: boolean;
    readonly pageInfo: PageInfo;
  };
  readonly anything: { readonly pageInfo: Pick<PageInfo, "hasNextPage"> };
}

const SEARCH = `query ($text: String!, $after: String) {
  search(text: $text, after: $after) { nodes { ${MATCH} authority { ${COUNTED} } } correctedText isPartial ${PAGE_INFO} }
  anything: browse(first: 0) { pageInfo { hasNextPage } }
}`;

export function SearchResults({
  address: { search: text = "", after },
}: {
  address: Address;
}): JSX.Element {
  const words = useWords();
  const answer = useQuery<Results>(SEARCH, { text, after });
  const title = text ? words.results(text) : words.byWords;
  useTitle(title);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ search: { nodes, correctedText, isPartial, pageInfo }, anything }) => {
          if (!anything.pageInfo.hasNextPage) return <EmptyDatabase />;
          if (!text) return <p>{words.typeWords}</p>;
          if (nodes.length === 0) return !answer.isLoading && <NoResult text={text} />;
          return (
            <>
              {(correctedText || isPartial) && !answer.isLoading && (
                <p class="corrected" role="status">
                  {correctedText ? words.corrected(text, correctedText) : words.partial}
                </p>
              )}
              <ul class="entries">
                {nodes.map((match) => (
                  <Result key={match.authority.id} match={match} />
                ))}
              </ul>
              <Pager
                back={pageInfo.hasPreviousPage && { search: text }}
                backLabel={words.firstPage}
                next={pageInfo.hasNextPage && { search: text, after: pageInfo.endCursor }}
              />
            </>
          );
        }}
      </Await>
    </>
  );
}

function Result({ match }: { match: CountedMatch }): JSX.Element {
  const words = useWords();
  const name = <Name text={match.matched.display} highlights={match.highlights} />;
  if (!leadsElsewhere(match))
    return (
      <li>
        <a class="name" href={hrefTo({ meeting: match.authority.id })}>
          {name}
        </a>
        <WorkCount of={match.authority} />
      </li>
    );
  return (
    <li>
      <span class="name">{name}</span>
      <span class="lead">
        <i>{words.see}</i> <NameLink to={match.authority} />
        <WorkCount of={match.authority} />
      </span>
    </li>
  );
}

function NoResult({ text }: { text: string }): JSX.Element {
  const words = useWords();
  return (
    <Notice>
      <p>{words.noResult(text)}</p>
      <a href={hrefTo({ from: text })}>{words.tryList}</a>
    </Notice>
  );
}
