import type { Term } from "../../rules/search/query.js";
import type { Searchable } from "../../rules/search/searchable.js";

// Words go in as ready-made lexemes, past PostgreSQL's parser and dictionaries. They hold only
// letters, digits, @ and #, so nothing that a user types can become an operator.

export function wordVector({ headingWords, otherWords }: Searchable): string {
  const heading = headingWords.length > 0 ? `${headingWords.join(":1A ")}:1A ` : "";
  return otherWords.length > 0 ? `${heading}${otherWords.join(":1 ")}:1` : heading;
}

/** A tsquery for all of the terms, in the authorized heading alone if `weight` is A. */
export function allOf(terms: readonly Term[], weight: "A" | "" = ""): string {
  return terms
    .map(
      ({ word, isPrefix }) =>
        `'${word}'${isPrefix || weight ? ":" : ""}${isPrefix ? "*" : ""}${weight}`,
    )
    .join(" & ");
}

export function anyOf(words: readonly string[]): string {
  return `(${words.map((word) => `'${word}'`).join(" | ")})`;
}

export function whole(word: string): Term {
  return { word, isPrefix: false };
}
