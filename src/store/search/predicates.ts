import type { Query } from "../../rules/search/query.js";

// What it means for a record to match, as SQL over the parameters that every search statement has.
// `name` is a row of `headings`.

export const isExact = (name: string): string =>
  `${name}.match_key = $matchKey and ${name}.role in ('HEADING', 'SEE_FROM', 'EQUIVALENT')`;

/** "ACL2" files as "ACL 2", but is another name than "ACL". So for that word it counts only as a hit by words. */
export const goesOnWithDigit = (name: string): string =>
  `coalesce(substr(${name}.display, $wordLength + 1, 2) ~ '^[0-9]($|[^0-9])', false)`;

export const hasPrefix = (name: string): string =>
  `${name}.filing_key >= $prefix and ${name}.filing_key < $prefix || chr(1114111) and not ${goesOnWithDigit(name)}`;

/** For `$wordLength`: the length of a text that is one word of Latin letters. */
export function wordLengthOf({ filingKey }: Query): number | undefined {
  return /^[a-z]+$/.test(filingKey) ? filingKey.length : undefined;
}

/** The name is the text, or is listed and starts with it. */
export const fits = (name: string): string =>
  `(${isExact(name)} or ${name}.entry_kind in ('AUTHORIZED', 'SEE', 'REFERENCE') and ${hasPrefix(name)})`;

/** These two are for a row of `searchable`. */
export const IS_IN_YEARS = `($fromYear is null or last_year >= $fromYear) and ($toYear is null or first_year <= $toYear)`;
export const HAS_FILTER_WORDS = `($filterWords is null or ts_match_vq(words, $filterWords))`;
