import { candidateMeetingOf } from "../../rules/citations/candidate-meeting.js";
import { tokenize } from "../../rules/citations/reading/tokens.js";
import { isUnspaced, queryWords } from "../../rules/search/search-words.js";
import type { Filters } from "../../rules/search/searchable.js";
import { correctWords } from "../../store/search/correct.js";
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
