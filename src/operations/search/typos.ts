import { candidateMeetingOf } from "../../rules/citations/candidate-meeting.js";
import { tokenize } from "../../rules/citations/reading/tokens.js";
import { type Query, readQuery } from "../../rules/search/query.js";
import { isUnspaced, queryWords } from "../../rules/search/search-words.js";
import type { Filters } from "../../rules/search/searchable.js";
import { correctWords, findLikelyStarts } from "../../store/search/correct.js";
import { loadAuthority } from "../authorities/records.js";
import type { Session } from "../session/session.js";
import type { Match } from "./match.js";

/** A longer word in capitals is more likely an ordinary one. */
const MAX_ACRONYM = 7;
/** A longer text is a citation, and few of those have all their words in a record. */
const MAX_WORDS = 12;

/** The text that was probably meant. A word that is typed as an acronym or a number stays as it is. */
export async function correctText(
  session: Session,
  text: string,
  filters: Filters,
): Promise<string | undefined> {
  const typed = queryWords(text);
  if (typed.length > MAX_WORDS) return undefined;
  const fixed = tokenize(text)
    .filter(
      (token) =>
        token.kind === "NUMERAL" ||
        (token.isAcronym && (token.text.length <= MAX_ACRONYM || /\p{Ll}/u.test(text))),
    )
    .flatMap((token) => queryWords(token.text));
  const words = await correctWords(session.database, typed, filters, new Set(fixed));
  return words && asText(words);
}

/** Fewer letters than this are a slip away from the start of too many words. */
const MIN_UNFINISHED = 5;

/** What may have been meant by a text whose last word is still being typed: with a typo before that word, or in it. */
export async function* correctUnfinished(
  session: Session,
  text: string,
  filters: Filters,
): AsyncGenerator<Query> {
  const query = readQuery(text, true);
  const last = query.terms.find(({ isPrefix }) => isPrefix);
  if (query.wordCount > MAX_WORDS) return;
  const cut = last ? text.trimEnd().lastIndexOf(" ") + 1 : text.length;
  const [finished, rest] = [text.slice(0, cut), text.slice(cut)];
  const corrected = await correctText(session, finished, filters);
  if (corrected !== undefined) yield readQuery(`${corrected} ${rest}`, true);
  const isAcronym = rest.length <= MAX_ACRONYM && /\p{Lu}.*\p{Lu}/u.test(rest);
  if (!last || last.word.length < MIN_UNFINISHED || isAcronym) return;
  for (const start of await findLikelyStarts(session.database, last.word))
    yield readQuery(finished + start, true);
}

/** Acronyms are short and many, so one that is a letter away from what was typed is another meeting's. */
export async function isCorrectedToAcronym(
  session: Session,
  typed: string,
  first: Match,
): Promise<boolean> {
  const own = queryWords(typed);
  const changed = first.terms.map(({ word }) => word).filter((word) => !own.includes(word));
  if (!changed.some((word) => word.length <= MAX_ACRONYM)) return false;
  const { record } = await loadAuthority(session, first.authority.id);
  const tokens = candidateMeetingOf(record).names.flatMap(({ text }) => tokenize(text));
  return changed.some((word) => {
    const same = tokens.filter(({ text }) => queryWords(text).includes(word));
    return same.length > 0 && same.every(({ isAcronym }) => isAcronym);
  });
}

// Overlapping pairs of characters go back together into the run that they were cut from.
function asText(words: readonly string[]): string {
  return words.reduce((text, word) => {
    const [first = ""] = word;
    return isUnspaced(word) && text.endsWith(first)
      ? text + word.slice(first.length)
      : `${text} ${word}`;
  });
}
