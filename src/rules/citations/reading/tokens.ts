import { normalize } from "../../../marc/text/normalize.js";
import { isNumber } from "../../headings/words.js";
import { valueOfDigits } from "../../meeting/ordinals.js";
import {
  ABBREVIATIONS,
  ARTICLES,
  FUNCTION_WORDS,
  KINDS_OF_MEETING,
  SCOPE_WORDS,
  WRAPPERS,
} from "../../meeting/vocabulary.js";
import { YEAR } from "../../meeting/years.js";
import { queryWords } from "../../search/search-words.js";
import { digraphSpelling, foldSpelling } from "../../search/spellings.js";
import { isPlainAscii } from "../../text/display-text.js";

/**
 * - `NAME` tells one meeting from another.
 * - `MEETING`, `SCOPE`, `WRAPPER` and `FUNCTION` are the words of `meeting/words/`.
 * - `NUMERAL` is a number in any notation, or a month.
 */
export type TokenKind = "NAME" | "MEETING" | "SCOPE" | "WRAPPER" | "FUNCTION" | "NUMERAL";

/** A word of a citation or of a name. */
export interface Token {
  /** As written. */
  readonly text: string;
  /** It is a further token of the word before, as a word of Chinese has one for each pair of characters. */
  readonly continuesWord: boolean;
  /** As compared: folded, and written out if it is a known abbreviation. */
  readonly key: string;
  /** The same without the ending of a plural. */
  readonly stem: string;
  /** The key with "ae" for "ä" and the like, if that differs. */
  readonly otherKey: string | undefined;
  readonly kind: TokenKind;
  /** It has two capitals or more, in a text that is not all in capitals. */
  readonly isAcronym: boolean;
  /** A stop follows it, so it may be the start of a longer word. */
  readonly isClipped: boolean;
  /** The marks and spaces between it and the word before. */
  readonly before: string;
  /** Counts the commas, colons, brackets and line breaks before it. */
  readonly phrase: number;
}

/** A word, an ordinal such as "5-й" or "3:e", or initials with their stops: "S.E.G." Each of a word's tokens carries it whole, so its length is bounded. */
const WORD =
  /\d{1,3}(?:-\p{sc=Cyrillic}{1,2}|:[ae])(?!\p{L})|(?:\p{Lu}\.){2,}|[\p{L}\p{M}\p{N}\u200c\u200d]{1,80}(?:['’ʼʻ]s\b|[+#]+)?/gu;
/** The year that is joined to an acronym, "WOW2003", or the acronym that is joined to a year. */
const JOINED_YEAR = new RegExp(
  String.raw`(?<=\p{L})(?=${YEAR}(?![\p{L}\d]))|(?<=(?<![\p{L}\d])${YEAR})(?=\p{Lu})`,
  "gu",
);
/** The ending of an ordinal, as in "XVIIᵉ". */
const RAISED_LETTERS = /[ʰʳˢᵈᵉᵐᵒᵗⁿ]+/g;
const BROKEN_WORD = /(?<=\p{Ll})[-\u00ad]\r?\n *(?=\p{Ll})/gu;
const PHRASE_BREAK = /[,:;()[\]|–—«»“”„"=،（）、，：]|\s[-/]+\s/;
const TWO_CAPITALS = /\p{Lu}.*\p{Lu}|^\p{Lu}\d|^\d+\p{Lu}/u;
/** In a text that is all in capitals, a longer word is taken for an ordinary one. */
const MAX_SHOUTED_ACRONYM = 6;
/** After a longer word, a stop ends a sentence. */
const MAX_CLIPPED = 8;

export function tokenize(given: string): Token[] {
  const text = withAynAndHamza(normalize(given))
    .replace(RAISED_LETTERS, (raised) => normalize(raised, "NFKC"))
    .replace(BROKEN_WORD, "")
    .replace(JOINED_YEAR, " ");
  const found = [...text.matchAll(WORD)];
  const isShouted =
    !/\p{Ll}{3}/u.test(text) && found.filter(([word]) => /^\D/.test(word)).length > 3;
  const tokens: Token[] = [];
  let [end, phrase] = [0, 0];
  for (const { 0: word, index } of found) {
    const before = text.slice(end, index);
    const previous = tokens.at(-1);
    if (
      before !== " " &&
      (PHRASE_BREAK.test(before) ||
        startsLine(before, previous, word) ||
        (previous && endsSentence(previous, before)))
    )
      phrase++;
    end = index + word.length;
    const isAcronym = TWO_CAPITALS.test(word) && !(isShouted && word.length > MAX_SHOUTED_ACRONYM);
    const isClipped = text[end] === "." && word.length <= MAX_CLIPPED && !isAcronym;
    const otherKey = digraphSpelling(word);
    for (const [at, folded] of keysOf(word).entries()) {
      const key = ABBREVIATIONS.get(folded) ?? folded;
      const kind = kindOf(key, isAcronym && !isShouted);
      tokens.push({
        text: word,
        continuesWord: at > 0,
        key,
        stem: stemOf(key),
        otherKey,
        kind,
        isAcronym,
        isClipped,
        before,
        phrase,
      });
    }
  }
  return tokens;
}

/** Romanized Arabic is often typed with quotation marks for its two letters: "Mu’tamar al-‘Arab". */
function withAynAndHamza(text: string): string {
  if (!/[ḥṣṭḍẓḤṢṬḌẒāīū]|\bal-\p{Lu}/u.test(text)) return text;
  return text
    .replace(/‘(?=\p{L})|(?<=\p{L})‘/gu, "ʻ")
    .replace(/(?<=\p{L})[’'](?=\p{L}{2}|[āīū])/gu, "ʼ");
}

/** One token for each word as it was written. */
export function writtenWords(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ continuesWord }, at) => at === 0 || !continuesWord);
}

/** A title page also breaks its lines in the middle of a name, mostly beside a function word. */
function startsLine(marks: string, previous: Token | undefined, word: string): boolean {
  const lower = word.toLowerCase();
  const opensPlace = /^(?:\p{Lu}\p{Ll}|al$)/u.test(word) && ARTICLES.has(lower);
  const goesOn =
    /^[-‐‑]/.test(marks) ||
    previous?.kind === "FUNCTION" ||
    (!opensPlace && (previous?.kind === "SCOPE" || FUNCTION_WORDS.has(lower)));
  return /[\n\r]/.test(marks) && !goesOn;
}

function endsSentence({ isClipped, kind }: Token, marks: string): boolean {
  return /[.!?]\s/.test(marks) && !isClipped && kind !== "NUMERAL";
}

// Chinese and the like are compared in pairs of characters, and Arabic without its article.
function keysOf(word: string): string[] {
  const folded = foldSpelling(word.replace(/['’ʼʻ]s$|\./g, ""));
  if (isPlainAscii(folded) || isNumeral(folded)) return folded === "" ? [] : [folded];
  return queryWords(word).map((key) => key.replace(/^ال(?=..)/, ""));
}

function isNumeral(key: string): boolean {
  return isNumber(key) && valueOfDigits(key) !== undefined;
}

/** A function word in capitals is an acronym: "DAS 2014". */
function kindOf(key: string, isAcronym: boolean): TokenKind {
  if (isNumeral(key)) return "NUMERAL";
  if (KINDS_OF_MEETING.has(key)) return "MEETING";
  if (SCOPE_WORDS.has(key)) return "SCOPE";
  if (WRAPPERS.has(key)) return "WRAPPER";
  return FUNCTION_WORDS.has(key) && !isAcronym ? "FUNCTION" : "NAME";
}

/** Takes off what a plural or a German case adds or changes, in the six languages. */
function stemOf(key: string): string {
  if (key.length < 4) return key;
  const singular = key
    .replace(/ies$/, "y")
    .replace(/aux$/, "al")
    .replace(/(?<=[a-z]{3}sch)e[mrs]$/, "e")
    .replace(/(?<![su])s$/, "");
  return singular.length > 4 ? singular.replace(/(?:en|[aeio])$/, "") : singular;
}

export function isCapitalized(token: Token | undefined): boolean {
  return /^[ʻʼ]?\p{Lu}/u.test(token?.text ?? "");
}

/** The words as they were written, on one line. */
export function textOf(tokens: readonly Token[]): string {
  const text = writtenWords(tokens)
    .map((token, at) => (at > 0 ? token.before.replace(/\s+/g, " ") : "") + token.text)
    .join("");
  const marks = text.match(/["“”«»„]/g) ?? [];
  if (marks.length % 2 === 0) return text;
  // A quotation mark at either end is outside the words.
  return /\S["”»“](?:\s|$)| » /.test(text) && marks.length === 1
    ? (OPENINGS[marks[0] ?? ""] ?? '"') + text
    : text + (CLOSINGS[marks.at(-1) ?? ""] ?? '"');
}

const OPENINGS: Readonly<Record<string, string>> = { "”": "“", "»": "« ", "“": "„" };
const CLOSINGS: Readonly<Record<string, string>> = { "“": "”", "«": " »", "„": "“" };
