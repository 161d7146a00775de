import type { Query } from "./query.js";
import { queryWords } from "./search-words.js";

// Other ways to read what a reader has begun to type.

const LEADING_ARTICLE = /^\s*(?:(?:the|an?|les?|la|der|die|das|el|los|las|il) +|l['’] *)(?=\S)/i;

/** Undefined if it has none. Headings leave it out. */
export function withoutArticle(text: string): string | undefined {
  return LEADING_ARTICLE.test(text) ? text.replace(LEADING_ARTICLE, "") : undefined;
}

/** The query in which each word that is cut short, as in "Int. Conf. Mach.", stands for any that starts so. */
export function withClippedWords(
  query: Query,
  text: string,
  shortForms?: ReadonlyMap<string, string>,
): Query | undefined {
  const clipped = (text.match(/(?<![\p{L}\p{M}])[\p{L}\p{M}]{3,30}(?=\.)/gu) ?? []).flatMap(
    queryWords,
  );
  const isClipped = (word: string): boolean =>
    clipped.includes(word) || Boolean(shortForms?.has(word));
  if (!query.terms.some(({ word, isPrefix }) => !isPrefix && isClipped(word))) return undefined;
  const terms = query.terms.map((term) =>
    isClipped(term.word) ? { ...term, isPrefix: true } : term,
  );
  return { ...query, terms };
}
