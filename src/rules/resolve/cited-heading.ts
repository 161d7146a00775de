import { parseField, showsItselfAsField } from "../../marc/field-text.js";
import type { Subfield } from "../../marc/record.js";
import { type DataField, isDataField, type MarcRecord } from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { parenthesisBalance } from "../../marc/text/parentheses.js";
import { type Element, elementsOf, isSubdivision } from "../fields/elements.js";
import { RELATORS } from "../fields/relators.js";
import { MAX_HEADING_LENGTH, parseDisplay } from "../headings/parsing/parse.js";
import { isCommonSubdivision, subdivisionCode } from "../headings/parsing/terms.js";
import { tagFor } from "../meeting/naming.js";
import { withoutNonSortingWords } from "../text/non-sorting.js";

/** The start of a heading, taken as the part that an authority record answers for. */
export interface Reading {
  readonly text: string;
  /** Those of the text, if the heading is a field. */
  readonly elements: readonly Element[];
  /** The title and subdivisions that are left over. */
  readonly rest: readonly Subfield[];
}

/** A heading as a bibliographic record or a person cites it. */
export interface CitedHeading {
  /** From the whole text down to the name alone. */
  readonly readings: readonly Reading[];
  /** Undefined for display text. */
  readonly field?: DataField;
  /** The record that has the field. A `$0` without an organization is a number of that record's own. */
  readonly holder?: MarcRecord;
}

const CLOSING_RELATORS = new RegExp(
  `(?:(?:[,.] ?(?:${RELATORS})| \\((?:${RELATORS})\\))+|(?<=\\)),(?: \\p{Ll}+,?){1,6})\\.?$`,
  "u",
);

const DASH = /--|[—–]| - |-(?=\p{Lu}|\d+\p{L}+ )/gu;
const MAX_SUBDIVISIONS = 6;

export function readCitedHeading(text: string): CitedHeading {
  const field = asField(text.trim());
  return field ? citedInField(field) : { readings: readingsOfDisplay(text.trim()) };
}

/** The name alone, as a text to search for. */
export function bareNameOf({ readings }: CitedHeading): string {
  return readings.at(-1)?.text ?? "";
}

/** A field that lacks its tag: `$aExpo`, or `Expo ǂd (1967)` as OCLC shows it. */
const STARTS_AT_SUBFIELD = /^(?:[$‡ǂ|]|\$\$)a/;
const HAS_LATER_SUBFIELD = /(?:[‡ǂ]|\$\$?|\s\|)[bcdegjnqtvxyz0]/;
const HAS_BODY_UNIT = /[$‡ǂ|]b ?\p{L}/u;

function asField(text: string): DataField | undefined {
  const lacksTag =
    STARTS_AT_SUBFIELD.test(text) || (HAS_LATER_SUBFIELD.test(text) && !showsItselfAsField(text));
  const tagged = lacksTag
    ? `${tagFor("1", HAS_BODY_UNIT.test(text) ? "BODY" : "OWN_NAME")} 2# ${text}`
    : text;
  if (!showsItselfAsField(tagged)) return undefined;
  const field = parseField(tagged);
  return isDataField(field) ? field : undefined;
}

export function citedInField(field: DataField, holder?: MarcRecord): CitedHeading {
  const all = elementsOf(field, "BIBLIOGRAPHIC").filter(
    ({ kind }) => !["RELATOR", "VOLUME", "OTHER"].includes(kind),
  );
  const isAdded = (element: Element | undefined): boolean =>
    isSubdivision(element) || "fhls".includes(element?.code ?? "a");
  const shorter: number[] = [];
  for (let end = all.length - 1; end > 0 && isAdded(all[end]); end--) shorter.push(end);
  // A 111 may have the form, language and date of the work without a title.
  const nameEnd = all.findIndex(({ kind, code }) => kind === "TITLE" || "fhkls".includes(code));
  const ends = [
    all.length,
    ...shorter.slice(-MAX_SUBDIVISIONS - 1),
    ...(nameEnd > 0 ? [nameEnd] : []),
  ];
  const readings = [...new Set(ends)].flatMap((end) => {
    const elements = all.slice(0, end);
    const rest = all.slice(end).map(({ code, text }) => ({ code, value: text }));
    const whole = elements.map(({ text }) => text).join(" ");
    return [...new Set([whole, withoutNonSortingWords(whole)])].map((text) => ({
      text,
      elements,
      rest,
    }));
  });
  return { readings, field, holder };
}

function readingsOfDisplay(text: string): Reading[] {
  const heading = normalize(text).replace(CLOSING_RELATORS, "");
  const cuts: { readonly start: number; readonly end: number }[] = [];
  let [depth, scanned] = [0, 0];
  for (const { 0: dash, index } of heading.slice(0, MAX_HEADING_LENGTH).matchAll(DASH)) {
    depth += parenthesisBalance(heading.slice(scanned, index));
    scanned = index;
    const [before, after] = [heading.slice(0, index), heading.slice(index + dash.length)];
    if (depth === 0 && startsSubdivision(before, dash, after))
      cuts.push({ start: index, end: index + dash.length });
    if (cuts.length === MAX_SUBDIVISIONS) break;
  }
  const subdivisions = cuts
    .map(({ end }, at) => heading.slice(end, cuts[at + 1]?.start).trim())
    .map((value) => ({ code: subdivisionCode(value), value }));
  const readings = [
    ...[...new Set([text, heading])].map((whole) => ({ text: whole, rest: [] })),
    ...cuts
      .map(({ start }, at) => ({ text: heading.slice(0, start), rest: subdivisions.slice(at) }))
      .reverse(),
  ];
  const parsed = parseDisplay(readings.at(-1)?.text ?? "");
  const name =
    parsed?.subfields.some(({ code }) => code === "t") && citedInField(parsed).readings.at(-1);
  if (name) readings.push({ text: name.text, rest: [...name.rest, ...subdivisions] });
  return readings.map((reading) => ({ ...reading, elements: [] }));
}

/** What follows belongs to the name: the year in "Expo - 1990", or a qualifier, "Forum-Asia (1990)". */
const CONTINUES_A_NAME = /^\s*\d+\W*$|\(\d/;
/** The name has ended: "Expo (1990)-Posters". */
const ENDS_IN_A_MARK = /[).]\s?$/;
/** A hyphen joins the first two words of a name, as in "Forum-Asia", more often than later ones. */
const HAS_SEVERAL_WORDS = /\S \S/;

function startsSubdivision(before: string, dash: string, after: string): boolean {
  if (CONTINUES_A_NAME.test(after)) return false;
  if (dash === "--" || dash === "—") return true;
  return (
    ENDS_IN_A_MARK.test(before) ||
    isCommonSubdivision(after.trim()) ||
    HAS_SEVERAL_WORDS.test(before)
  );
}
