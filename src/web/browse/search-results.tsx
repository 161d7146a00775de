import type { JSX } from "preact";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { leadsElsewhere } from "../common/match.js";
import { Name, NameLink, WorkCount } from "../common/name.js";
import { Pager } from "../common/pager.js";
import { Await, EmptyDatabase, Notice } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import type { CountedMatch, Search } from "../generated.js";
import { SEARCH } from "../generated.js";
import { FacetLinks, filtersOf, OrderLinks, searchIn } from "./facets.js";
import { HiddenMeetings, hiddenAmong, isNarrowed, type Scope } from "./scope.js";

export function SearchResults({ address, scope }: { address: Address; scope: Scope }): JSX.Element {
  const words = useWords();
  const { search: text = "", after, decade, place, thesaurus } = address;
  const answer = useQuery(SEARCH, {
    text,
    after,
    ...filtersOf(address),
    withWorks: scope.withWorks,
    thesaurus: thesaurus ?? scope.thesaurus,
    offersHidden: isNarrowed(scope) && !thesaurus && !after,
    language: words.language,
  });
  const title = text ? words.results(text) : words.byWords;
  const isFiltered = Boolean(decade || place || thesaurus);
  useTitle(title);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ search, best, anything }) => {
          if (!anything.pageInfo.hasNextPage) return <EmptyDatabase />;
          if (!text && !isFiltered) return <p>{words.typeWords}</p>;
          const hidden = hiddenAmong(best?.nodes ?? [], search.nodes);
          // Near misses among what is shown would say that the meeting which was asked for does not exist.
          if (
            best &&
            hidden.length > 0 &&
            (search.nodes.length === 0 || (isExact(best) && !isExact(search)))
          )
            return <HiddenMeetings matches={hidden} />;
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
              <HiddenMeetings matches={hidden} />
            </>
          );
        }}
      </Await>
    </>
  );
}

function isExact({
  isPartial,
  correctedText,
}: Pick<Search["search"], "isPartial" | "correctedText">): boolean {
  return !isPartial && !correctedText;
}

interface FoundProps {
  readonly search: Search["search"];
  readonly address: Address;
  /** The results are of this address, and not still of the one before. */
  readonly isCurrent: boolean;
}

function Found({ search, address, isCurrent }: FoundProps): JSX.Element {
  const words = useWords();
  const { nodes, correctedText, pageInfo, totalCount, isCountCapped } = search;
  return (
    <>
      {!isExact(search) && isCurrent && (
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
}: { text: string } & Pick<Search["search"], "unknownFilters">): JSX.Element {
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
