import type { JSX } from "preact";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { leadsElsewhere, MATCH, type Match } from "../common/match.js";
import { COUNTED, type Counted, Name, NameLink, WorkCount } from "../common/name.js";
import { PAGE_INFO, type PageInfo, Pager } from "../common/pager.js";
import { Await, EmptyDatabase, Notice } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import type { Facets } from "./facets.js";
import { FACETS, FacetLinks, filtersOf, OrderLinks, searchIn } from "./facets.js";

type CountedMatch = Match & { readonly authority: Counted };

interface Results {
  readonly search: {
    readonly nodes: readonly CountedMatch[];
    readonly correctedText: string | null;
    readonly isPartial: boolean;
    readonly pageInfo: PageInfo;
    readonly totalCount: number;
    readonly isCountCapped: boolean;
    readonly facets: Facets;
    readonly unknownFilters: readonly { readonly message: string }[];
  };
  readonly anything: { readonly pageInfo: Pick<PageInfo, "hasNextPage"> };
}

const SEARCH = `query ($text: String!, $after: String, $fromYear: Int, $toYear: Int, $place: String, $thesaurus: String,
                       $orderBy: SearchOrder, $language: Language!) {
  search(text: $text, after: $after, fromYear: $fromYear, toYear: $toYear, place: $place, thesaurus: $thesaurus, orderBy: $orderBy) {
    nodes { ${MATCH} authority { ${COUNTED} } } correctedText isPartial ${PAGE_INFO}
    totalCount isCountCapped ${FACETS} unknownFilters { message(language: $language) }
  }
  anything: browse(first: 0) { pageInfo { hasNextPage } }
}`;

export function SearchResults({ address }: { address: Address }): JSX.Element {
  const words = useWords();
  const { search: text = "", after, decade, place, thesaurus } = address;
  const answer = useQuery<Results>(SEARCH, {
    text,
    after,
    ...filtersOf(address),
    language: words.language,
  });
  const title = text ? words.results(text) : words.byWords;
  const isFiltered = Boolean(decade || place || thesaurus);
  useTitle(title);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ search, anything }) => {
          if (!anything.pageInfo.hasNextPage) return <EmptyDatabase />;
          if (!text && !isFiltered) return <p>{words.typeWords}</p>;
          return (
            <>
              {(isFiltered || search.totalCount > 1) && (
                <FacetLinks facets={search.facets} address={address} />
              )}
              {search.nodes.length > 0 ? (
                <Found search={search} address={address} isCurrent={!answer.isLoading} />
              ) : (
                !answer.isLoading && <NoResult text={text} unknownFilters={search.unknownFilters} />
              )}
            </>
          );
        }}
      </Await>
    </>
  );
}

interface FoundProps {
  readonly search: Results["search"];
  readonly address: Address;
  /** The results are of this address, and not still of the one before. */
  readonly isCurrent: boolean;
}

function Found({ search, address, isCurrent }: FoundProps): JSX.Element {
  const words = useWords();
  const { nodes, correctedText, isPartial, pageInfo, totalCount, isCountCapped } = search;
  return (
    <>
      {(correctedText || isPartial) && isCurrent && (
        <p class="corrected" role="status">
          {correctedText ? words.corrected(address.search ?? "", correctedText) : words.partial}
        </p>
      )}
      <div class="summary">
        <p>{words.resultCount(totalCount, isCountCapped)}</p>
        {totalCount > 1 && <OrderLinks address={address} />}
      </div>
      <ul class="entries">
        {nodes.map((match) => (
          <Result key={match.authority.id} match={match} />
        ))}
      </ul>
      <Pager
        back={pageInfo.hasPreviousPage && searchIn(address)}
        backLabel={words.firstPage}
        next={pageInfo.hasNextPage && { ...searchIn(address), after: pageInfo.endCursor }}
      />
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

function NoResult({
  text,
  unknownFilters,
}: { text: string } & Pick<Results["search"], "unknownFilters">): JSX.Element {
  const words = useWords();
  return (
    <Notice>
      <p>{text ? words.noResult(text) : words.resultCount(0, false)}</p>
      {unknownFilters.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
      {text && <a href={hrefTo({ from: text })}>{words.tryList}</a>}
    </Notice>
  );
}
