import type { JSX } from "preact";
import { type Address, type Destination, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { leadsElsewhere } from "../common/match.js";
import { isolated, NameLink, WorkCount } from "../common/name.js";
import { Pager } from "../common/pager.js";
import { Await, EmptyDatabase, Notice } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import type { CountedMatch, Match, PageInfo, Search } from "../generated.js";
import { SEARCH } from "../generated.js";
import { FacetLinks, filtersOf, OrderLinks, searchIn } from "./facets.js";
import { Lead } from "./identified.js";
import { HiddenMeetings, hiddenAmong, isNarrowed, type Scope } from "./scope.js";

interface SearchResultsProps {
  readonly address: Address;
  readonly scope: Scope;
  readonly hasCatalogue: boolean;
}

export function SearchResults({ address, scope, hasCatalogue }: SearchResultsProps): JSX.Element {
  const words = useWords();
  const { search: text = "", after, decade, place, thesaurus } = address;
  const isFiltered = Boolean(decade || place || thesaurus);
  const answer = useQuery(SEARCH, {
    text: text || null,
    texts: text && !isFiltered && !after ? [text] : [],
    after,
    ...filtersOf(address),
    withWorks: scope.withWorks,
    thesaurus: thesaurus ?? scope.thesaurus,
    offersHidden: Boolean(text) && isNarrowed(scope) && !thesaurus && !after,
    language: words.language,
  });
  const title = text ? words.results(isolated(text)) : words.allMeetings;
  useTitle(title);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ search, best, anything, identify: [identified] }) => {
          if (!anything.pageInfo.hasNextPage) return <EmptyDatabase />;
          const isKnown = identified?.status === "SURE" || identified?.status === "ONLY_SERIES";
          const lead = isKnown && <Lead identified={identified} hasCatalogue={hasCatalogue} />;
          const isOther = ({ authority }: Match): boolean =>
            authority.id !== identified?.authority?.id;
          const hidden = hiddenAmong(best?.nodes ?? [], search.nodes).filter(isOther);
          // Near misses would say that the meeting which was asked for does not exist.
          if (lead && !(isExact(search) && search.nodes.some(isOther))) return lead;
          if (
            best &&
            hidden.length > 0 &&
            (search.nodes.length === 0 || (isExact(best) && !isExact(search)))
          )
            return <HiddenMeetings matches={hidden} />;
          return (
            <>
              {lead}
              {!text && !isFiltered && <p>{words.typeWords}</p>}
              <FacetLinks search={search} address={address} />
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
      {text && (
        <p class="to-list">
          <a href={hrefTo({ from: text })}>{words.tryList}</a>
        </p>
      )}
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
          {correctedText
            ? words.corrected(isolated(address.search ?? ""), isolated(correctedText))
            : words.partial}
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
      <ResultPager address={address} pageInfo={pageInfo} />
    </>
  );
}

/** How many pages Previous leads back through. Beyond them it leads to the first. */
const PAGES_REMEMBERED = 10;
const FIRST_PAGE = "1";

/** Results can only be read forwards, so the address carries the cursors of the pages before. */
function ResultPager({ address, pageInfo }: { address: Address; pageInfo: PageInfo }): JSX.Element {
  const words = useWords();
  const search = searchIn(address);
  const earlier = address.pages?.split(" ") ?? [];
  const onward = address.after ? [...earlier, address.after] : [FIRST_PAGE];
  const previous = earlier.at(-1);
  const pageAt = (after: string | null | undefined, pages: readonly string[]): Destination => ({
    ...search,
    after: after === FIRST_PAGE ? undefined : after,
    pages: pages.slice(-PAGES_REMEMBERED).join(" ") || undefined,
  });
  return (
    <Pager
      back={pageInfo.hasPreviousPage && pageAt(previous, earlier.slice(0, -1))}
      backLabel={previous ? words.previous : words.firstPage}
      next={pageInfo.hasNextPage && pageAt(pageInfo.endCursor, onward)}
    />
  );
}

function Result({ match }: { match: CountedMatch }): JSX.Element {
  const words = useWords();
  const { matched, highlights, authority } = match;
  if (!leadsElsewhere(match))
    return (
      <li>
        <NameLink to={authority} highlights={highlights} />
        <WorkCount of={authority} />
      </li>
    );
  return (
    <li>
      <NameLink to={null} text={matched.display} highlights={highlights} />
      <span class="lead">
        <i>{words.see}</i> <NameLink to={authority} />
        <WorkCount of={authority} />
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
      <p>{text ? words.noResult(isolated(text)) : words.resultCount(0, false)}</p>
      {unknownFilters.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </Notice>
  );
}
