import { parseField, showsItselfAsField } from "../../marc/field-text.js";
import { parenthesisBalance } from "../../marc/parentheses.js";
import { type DataField, isDataField, type MarcRecord } from "../../marc/record.js";
import { type Element, elementsOf, isSubdivision } from "../headings/elements.js";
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

const RELATORS =
  `author|creator|editor|publisher|issuing body|sponsor(?:ing body)?|organi[sz]er|host institution|
  contributor|compiler|performer|producer|addressee|honou?ree|auteur|créateur|éditeur(?: intellectuel)?|
  commanditaire|organisateur|organisme de (?:publication|parrainage)|institution hôte|
  Verfasser(?:In)?|Herausgeber(?:In)?|Herausgebendes Organ|Veranstalter(?:In)?|Sponsor`.replace(
    /\n\s*/g,
    "",
  );
const CLOSING_RELATORS = new RegExp(
  `(?:(?:[,.] ?(?:${RELATORS})| \\((?:${RELATORS})\\))+|(?<=\\)),(?: \\p{Ll}+,?){1,6})\\.?$`,
  "u",
);

const DASH = /--|[—–]| - |-(?=\p{Lu}|\d+\p{L}+ )/gu;
const COMMON_SUBDIVISION =
  /^(?:Hist(?:ory|oire)|Congress|Congrès|P[eé]riodi|Exhibitions|Expositions|Bibliograph|Catalog|Sources|Posters|Geschichte)/;
const MAX_SUBDIVISIONS = 6;

export function readCitedHeading(text: string): CitedHeading {
  const field = asField(text.trim());
  return field ? citedInField(field) : ofDisplay(text.trim());
}

/** A field that lacks its tag: `$aExpo`. */
const STARTS_AT_SUBFIELD = /^(?:[$‡ǂ|]|\$\$)a/;

function asField(text: string): DataField | undefined {
  const tagged = STARTS_AT_SUBFIELD.test(text) ? `111 2#${text}` : text;
  if (!showsItselfAsField(tagged)) return undefined;
  const field = parseField(tagged);
  return isDataField(field) ? field : undefined;
}

/** In a work's `record`, a `$0` without an organization is a number of that record's own. */
export function citedInField(
  field: DataField,
  record?: MarcRecord,
): CitedHeading & { readonly withoutTitle: string } {
  const elements = elementsOf(field, "BIBLIOGRAPHIC").filter(
    ({ kind }) => !["RELATOR", "VOLUME", "OTHER"].includes(kind),
  );
  const join = (some: readonly Element[]): string => some.map(({ text }) => text).join(" ");
  const readings = [join(elements)];
  for (let end = elements.length - 1; end > 0 && isSubdivision(elements[end]); end--) {
    readings.push(join(elements.slice(0, end)));
  }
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
  const heading = text.normalize().replace(CLOSING_RELATORS, "");
  const shorter = [...heading.matchAll(DASH)]
    .filter(({ 0: dash, index }) =>
      startsSubdivision(heading.slice(0, index), dash, heading.slice(index + dash.length)),
    )
    .slice(0, MAX_SUBDIVISIONS)
    .map(({ index }) => heading.slice(0, index));
  return { readings: [...new Set([text, heading, ...shorter.reverse()])], identifiers: [] };
}

/** What follows belongs to the name: the year in "Expo - 1990", or a qualifier, "Forum-Asia (1990)". */
const CONTINUES_A_NAME = /^\s*\d+\W*$|\(\d/;
/** The name has ended: "Expo (1990)-Posters". */
const ENDS_IN_A_MARK = /[).]\s?$/;
/** A hyphen joins the first two words of a name, as in "Forum-Asia", more often than later ones. */
const HAS_SEVERAL_WORDS = /\S \S/;

function startsSubdivision(before: string, dash: string, after: string): boolean {
  if (parenthesisBalance(before) !== 0 || CONTINUES_A_NAME.test(after)) return false;
  if (dash === "--" || dash === "—") return true;
  return (
    ENDS_IN_A_MARK.test(before) ||
    COMMON_SUBDIVISION.test(after.trim()) ||
    HAS_SEVERAL_WORDS.test(before)
  );
}
