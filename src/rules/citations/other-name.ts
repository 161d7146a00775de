import { MEETING_WORDS } from "../meeting/kinds.js";
import type { Accounting } from "./coverage.js";
import type { NameMatch } from "./name-match.js";
import type { Citation } from "./reading/citation.js";
import type { Token } from "./reading/tokens.js";

/**
 * Whether the citation spells out a name that differs from the one found in a word that matters:
 * "Asian Conference" for "European Conference", "Candle Making" for "Lantern Making".
 */
export function namesAnother(
  name: readonly Token[],
  match: NameMatch,
  citation: Citation,
  accounting: Accounting,
): boolean {
  const { tokens, ofHost, ofPlace } = citation;
  const isForeign = (at: number): boolean =>
    !accounting.inNames.has(at) &&
    !accounting.inQualifier.has(at) &&
    !ofHost.has(at) &&
    !ofPlace.has(at);
  const isWord = (at: number): boolean =>
    tokens[at]?.kind === "NAME" &&
    !tokens[at]?.isAcronym &&
    isForeign(at) &&
    !name.some(({ key }) => key === tokens[at]?.key);
  const found = [...match.found].sort((a, b) => a - b);
  const [first = 0, last = 0] = [found[0], found.at(-1)];
  if (match.isAcronym) return namesWorkshopOf(last, tokens, isWord);

  const anchor = found.find((at) => tokens[at]?.kind === "MEETING") ?? first;
  const phrase = [...tokens.keys()].filter((at) => tokens[at]?.phrase === tokens[anchor]?.phrase);
  const inPhrase = found.filter((at) => phrase.includes(at));
  const [start = anchor, end = anchor] = [inPhrase[0], inPhrase.at(-1)];
  const missing = name.filter(
    ({ text, kind }) => kind !== "FUNCTION" && !match.words.includes(text),
  );
  const inside = phrase.filter((at) => at > start && at < end && isForeign(at));
  const opensWithWord =
    phrase.includes(start - 1) &&
    isWord(start - 1) &&
    /^\p{Lu}/u.test(tokens[start - 1]?.text ?? "");
  const lacksNumeral =
    missing.some(isLikeNumeral) && inside.some((at) => isLikeNumeral(tokens[at] as Token));
  const isNational = (words: readonly Token[]): boolean =>
    words.some(({ key }) => /^na[tcz]ional/.test(key));
  const isInternational = (words: readonly Token[]): boolean =>
    words.some(({ key }) => key.startsWith("interna"));
  const unread = phrase.filter(isForeign).map((at) => tokens[at] as Token);
  const differsInScope =
    (isNational(missing) && isInternational(unread)) ||
    (isInternational(missing) && isNational(unread));
  return inside.some(isWord) || opensWithWord || lacksNumeral || differsInScope;
}

function isLikeNumeral({ kind, text }: Token): boolean {
  return kind === "NUMERAL" || /^[IVX]+$/.test(text);
}

/** "CQE 2013 Workshop on Nib Wear" is not CQE 2013. */
function namesWorkshopOf(
  acronym: number,
  tokens: readonly Token[],
  isWord: (at: number) => boolean,
): boolean {
  const at = acronym + (tokens[acronym + 1]?.kind === "NUMERAL" ? 2 : 1);
  const isWorkshop =
    MEETING_WORDS.get(tokens[at]?.key ?? "") === "workshop" &&
    tokens[at]?.phrase === tokens[acronym]?.phrase;
  return isWorkshop && tokens[at + 1]?.kind === "FUNCTION" && isWord(at + 2);
}
