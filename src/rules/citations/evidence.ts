import type { Meeting } from "../meeting/meeting.js";
import { likeness } from "./name-match.js";
import { type Citation, isSurelyIn } from "./reading/citation.js";
import type { Numeral } from "./reading/numerals.js";
import type { Token } from "./reading/tokens.js";

export type Agreement = "AGREES" | "CONFLICTS" | "NOT_STATED";

/** `NOT_STATED` means that the citation or the record does not say. */
export interface Evidence {
  readonly number: Agreement;
  readonly year: Agreement;
  readonly place: Agreement;
}

/** `inName` has the indexes of the citation's tokens that the meeting's names account for. */
export function evidenceOn(
  meeting: Meeting,
  places: readonly Token[],
  citation: Citation,
  inName: ReadonlySet<number>,
): Evidence {
  // "Third" in "Third World Forum" is no number, and "1905" in "1905 Reunion" no date.
  const stated = statedNumerals(citation, inName);
  const [first = 0, last = -1] = meeting.isSeries ? [] : (meeting.years ?? []);
  const fitsYear = ({ years }: Numeral): boolean =>
    years.some((year) => year >= first && year <= last);
  const fitsNumber = ({ number }: Numeral): boolean =>
    number !== undefined && number === meeting.number;
  const years = stated.filter((one) => one.years.length > 0 && !fitsNumber(one));
  const numbers = numbersBeside(stated, citation, inName).filter((one) => !fitsYear(one));
  return {
    year: agreementOf(citation.numerals.some(fitsYear), last >= 0 && years.length > 0),
    number: agreementOf(
      numbers.some(fitsNumber) ||
        citation.numerals.some((one) => inName.has(one.from) && fitsNumber(one)),
      meeting.number !== undefined && numbers.some(({ isFirm }) => isFirm),
    ),
    place: placeAgreement(places, citation, inName),
  };
}

/** The years and numbers that are said of the meeting, and are no part of its name or of a paper's title. */
export function statedNumerals(
  { numerals, tokens }: Citation,
  inName: ReadonlySet<number>,
): Numeral[] {
  return numerals.filter(
    (one) => !inName.has(one.from) && (one.years.length > 0 || countsMeeting(one, tokens, inName)),
  );
}

/** An ordinal counts what follows it, and in "A first look at wicks" or "2nd ed." that is no meeting. */
function countsMeeting(
  { from, to }: Numeral,
  tokens: readonly Token[],
  inName: ReadonlySet<number>,
): boolean {
  const phrase = tokens[to]?.phrase;
  const followsName = inName.has(from - 1) && tokens[from - 1]?.phrase === phrase;
  const following = tokens.slice(to + 1).filter((token) => token.phrase === phrase);
  if (following.length === 0 || following[0]?.kind === "NUMERAL" || followsName) return true;
  if (tokens[from - 1]?.key === "on" && tokens[from - 2]?.kind === "MEETING") return false;
  const name = following.findIndex(
    ({ kind, isAcronym }, at) =>
      kind === "MEETING" || kind === "SCOPE" || isAcronym || inName.has(to + 1 + at),
  );
  const between = following.slice(0, Math.max(0, name));
  const isOfEdition = between[0]?.kind === "WRAPPER";
  return (
    name >= 0 &&
    (isOfEdition || between.every(({ kind, key }) => kind !== "FUNCTION" || key === "and"))
  );
}

function agreementOf(agrees: boolean, isStatedByBoth: boolean): Agreement {
  if (agrees) return "AGREES";
  return isStatedByBoth ? "CONFLICTS" : "NOT_STATED";
}

/** Of several ordinals, as in the title of joint proceedings, the meeting's is the one before its name. */
function numbersBeside(
  stated: readonly Numeral[],
  { tokens }: Citation,
  inName: ReadonlySet<number>,
): Numeral[] {
  const numbers = stated.filter(({ number }) => number !== undefined);
  const firm = numbers.filter(({ isFirm }) => isFirm);
  if (firm.length < 2) return numbers;
  const start = Math.min(...[...inName].filter((at) => tokens[at]?.kind === "NAME"));
  return [firm.findLast(({ from }) => from < start) ?? (firm[0] as Numeral)];
}

function placeAgreement(
  places: readonly Token[],
  citation: Citation,
  inName: ReadonlySet<number>,
): Agreement {
  const { tokens, ofPlace } = citation;
  const agrees = indexesAmong(places, tokens).some((at) => !inName.has(at));
  const differs = places.length > 0 && [...ofPlace].some((at) => !inName.has(at));
  // The heading has "Damascus" where the title has "Dimashq".
  return agreementOf(agrees, differs && !isSurelyIn("arabic", citation));
}

/** The indexes of the cited words that are among the given ones. */
export function indexesAmong(words: readonly Token[], tokens: readonly Token[]): number[] {
  const indexes: number[] = [];
  for (const [at, cited] of tokens.entries()) {
    if (
      cited.kind === "NAME" &&
      words.some(
        (word) => word.kind === "NAME" && word.key[0] === cited.key[0] && likeness(word, cited) > 0,
      )
    )
      indexes.push(at);
  }
  return indexes;
}

/** Whether the year or the number says that it is this very meeting of its series. */
export function isPinned({ year, number }: Evidence): boolean {
  return year !== "CONFLICTS" && (year === "AGREES" || number === "AGREES");
}
