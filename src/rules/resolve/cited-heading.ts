import { parseField, showsItselfAsField } from "../../marc/field-text.js";
import { type DataField, isDataField, type MarcRecord } from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { parenthesisBalance } from "../../marc/text/parentheses.js";
import { type Element, elementsOf, isSubdivision } from "../fields/elements.js";
import { RELATORS } from "../fields/relators.js";
import { MAX_HEADING_LENGTH, parseDisplay } from "../headings/parsing/parse.js";
import { isCommonSubdivision } from "../headings/parsing/terms.js";
import { tagFor } from "../meeting/naming.js";
import { linkKey, lookupKeys } from "../records/identifiers.js";
import { displayValues } from "../text/display-text.js";
import { withoutNonSortingWords } from "../text/non-sorting.js";

/** A heading as a bibliographic record or a person cites it. */
export interface CitedHeading {
  /** What it may be, from the whole text down to the heading without subdivisions or relator. */
  readonly readings: readonly string[];
  /** Its `$0`s, as keys. */
  readonly identifiers: readonly string[];
}

interface CitedField extends CitedHeading {
  readonly withoutTitle: string;
}

const CLOSING_RELATORS = new RegExp(
  `(?:(?:[,.] ?(?:${RELATORS})| \\((?:${RELATORS})\\))+|(?<=\\)),(?: \\p{Ll}+,?){1,6})\\.?$`,
  "u",
);

const DASH = /--|[—–]| - |-(?=\p{Lu}|\d+\p{L}+ )/gu;
const MAX_SUBDIVISIONS = 6;

export function readCitedHeading(text: string): CitedHeading {
  const field = asField(text.trim());
  if (field) return withoutTitleLast(citedInField(field));
  const { readings, identifiers } = ofDisplay(text.trim());
  const parsed = parseDisplay(readings.at(-1) ?? "");
  const hasTitle = parsed?.subfields.some(({ code }) => code === "t");
  return parsed && hasTitle
    ? withoutTitleLast({ ...citedInField(parsed), readings })
    : { readings, identifiers };
}

/** A work of a meeting that has no record of its own belongs under the meeting. */
export function withoutTitleLast({
  readings,
  identifiers,
  withoutTitle,
}: CitedField): CitedHeading {
  return { readings: [...new Set([...readings, withoutTitle])], identifiers };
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

/** In a work's `record`, a `$0` without an organization is a number of that record's own. */
export function citedInField(field: DataField, record?: MarcRecord): CitedField {
  const elements = elementsOf(field, "BIBLIOGRAPHIC").filter(
    ({ kind }) => !["RELATOR", "VOLUME", "OTHER"].includes(kind),
  );
  const join = (some: readonly Element[]): string => some.map(({ text }) => text).join(" ");
  const readings = [join(elements)];
  const nameLength = Math.max(1, elements.findLastIndex((element) => !isSubdivision(element)) + 1);
  const longest = Math.min(elements.length - 1, nameLength + MAX_SUBDIVISIONS);
  for (let end = longest; end >= nameLength; end--) readings.push(join(elements.slice(0, end)));
  const short = withoutNonSortingWords(readings[0] ?? "");
  if (short !== readings[0]) readings.splice(1, 0, short);
  const titleAt = elements.findIndex(({ kind }) => kind === "TITLE");
  return {
    readings,
    withoutTitle: titleAt > 0 ? join(elements.slice(0, titleAt)) : (readings.at(-1) ?? ""),
    identifiers: displayValues(field, "0")
      .map((id) => id.replace(/\.$/, ""))
      .flatMap((id) => (record ? linkKey(id, record) : lookupKeys(id))),
  };
}

function ofDisplay(text: string): CitedHeading {
  const heading = normalize(text).replace(CLOSING_RELATORS, "");
  const shorter: string[] = [];
  let [depth, scanned] = [0, 0];
  for (const { 0: dash, index } of heading.slice(0, MAX_HEADING_LENGTH).matchAll(DASH)) {
    depth += parenthesisBalance(heading.slice(scanned, index));
    scanned = index;
    const [before, after] = [heading.slice(0, index), heading.slice(index + dash.length)];
    if (depth === 0 && startsSubdivision(before, dash, after)) shorter.push(before);
    if (shorter.length === MAX_SUBDIVISIONS) break;
  }
  return { readings: [...new Set([text, heading, ...shorter.reverse()])], identifiers: [] };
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
