import type { JSX } from "preact";
import { LANGUAGES } from "../../languages/languages.js";
import type { Address } from "../common/address.js";
import { hrefTo } from "../common/address.js";
import { Name } from "../common/name.js";
import { useWords } from "../common/words.js";
import type { Search } from "../generated.js";

const ORDERS = { relevance: "RELEVANCE", oldest: "OLDEST_FIRST", newest: "NEWEST_FIRST" } as const;

/** The search in an address, without its page. */
export function searchIn({ search = "", decade, place, thesaurus, order }: Address): Address {
  return { search, decade, place, thesaurus, order };
}

export function filtersOf({ decade, place, thesaurus, order }: Address): object {
  const fromYear = /^\d{1,4}$/.test(decade ?? "") ? Number(decade) : undefined;
  const toYear = fromYear === undefined ? undefined : fromYear + 9;
  return { fromYear, toYear, place, thesaurus, orderBy: ORDERS[orderIn(order)] };
}

function orderIn(order: string | undefined): keyof typeof ORDERS {
  return order === "oldest" || order === "newest" ? order : "relevance";
}

const WIDE_SCREEN = "(min-width: 42rem)";

interface Option {
  readonly value: string;
  readonly label: string;
  readonly count?: number;
}

/** Links that narrow a search. The one in force is marked, and leads back to the search without it. */
export function FacetLinks({
  search: { facets, isCountCapped },
  address,
}: {
  search: Search["search"];
  address: Address;
}): JSX.Element | null {
  const words = useWords();
  const search = searchIn(address);
  const groups: Record<keyof typeof words.facets, Option[]> = {
    decade: facets.decades.map(({ fromYear, count }) => ({
      value: String(fromYear),
      label: words.decade(fromYear),
      count,
    })),
    place: facets.places.map(({ place, count }) => ({ value: place, label: place, count })),
    thesaurus: facets.thesauri.map(({ thesaurus, count }) => ({
      value: thesaurus.code ?? "",
      label: thesaurus.name ?? "",
      count,
    })),
  };
  const shown = (["decade", "place", "thesaurus"] as const).filter(
    (name) => search[name] || groups[name].length > 1,
  );
  if (shown.length === 0) return null;
  const isOpen = matchMedia(WIDE_SCREEN).matches || shown.some((name) => search[name]);
  return (
    <details class="folding" open={isOpen}>
      <summary>{words.narrow}</summary>
      <nav class="facets" aria-label={words.narrow}>
        {shown.map((name) => {
          const chosen = search[name];
          const label = groups[name].find(({ value }) => value === chosen)?.label ?? chosen;
          return (
            <div key={name}>
              <span>{words.facets[name]}</span>
              <ul>
                {label ? (
                  <li>
                    <a class="chosen" href={hrefTo({ ...search, [name]: undefined })}>
                      <span class="unseen">{words.removeFilter} </span>
                      <Name text={label} />
                    </a>
                  </li>
                ) : (
                  groups[name].map((option) => (
                    <li key={option.value}>
                      <a href={hrefTo({ ...search, [name]: option.value })}>
                        <Name text={option.label} />{" "}
                        <small>
                          {option.count?.toLocaleString(LANGUAGES[words.language].locale)}
                          {isCountCapped && "+"}
                        </small>
                      </a>
                    </li>
                  ))
                )}
              </ul>
            </div>
          );
        })}
      </nav>
    </details>
  );
}

export function OrderLinks({ address }: { address: Address }): JSX.Element {
  const words = useWords();
  return (
    <nav class="orders" aria-label={words.order}>
      {(Object.keys(ORDERS) as (keyof typeof ORDERS)[]).map((order) => (
        <a
          key={order}
          href={hrefTo({ ...searchIn(address), order: order === "relevance" ? undefined : order })}
          aria-current={order === orderIn(address.order) || undefined}
        >
          {words.orders[order]}
        </a>
      ))}
    </nav>
  );
}
