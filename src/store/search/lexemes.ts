import type { Term } from "../../rules/search/query.js";
import { spellingsOf } from "../../rules/search/query.js";

// Words go in as ready-made lexemes, past PostgreSQL's parser and dictionaries. They hold only
// letters, digits, @ and #, so nothing that a user types can become an operator.

/** A tsquery for all of the terms, in the authorized heading alone if `weight` is A. */
export function allOf(terms: readonly Term[], weight: "A" | "" = ""): string {
  return terms
    .map((term) => {
      const flags = (term.isPrefix ? "*" : "") + weight;
      return `(${spellingsOf(term)
        .map((word) => `'${word}'${flags && ":"}${flags}`)
        .join(" | ")})`;
    })
    .join(" & ");
}

export function anyOf(words: readonly string[]): string {
  return `(${words.map((word) => `'${word}'`).join(" | ")})`;
}

export function whole(word: string): Term {
  return { word, isPrefix: false };
}
