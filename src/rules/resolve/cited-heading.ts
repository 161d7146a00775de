import { parseField } from "../../marc/field-text.js";
import { type DataField, isDataField } from "../../marc/record.js";
import { type Element, elementsOf, isSubdivision } from "../headings/elements.js";
import { parenthesisBalance } from "../headings/marks.js";
import { lookupKeys } from "../records/identifiers.js";
import { displayValues } from "../text/display-text.js";

/** A heading as a bibliographic record or a person cites it. */
export interface CitedHeading {
  /** What it may be, from the whole text down to the heading without subdivisions or relator. */
  readonly readings: readonly string[];
  /** The meeting's name alone, to find near misses by. */
  readonly name: string;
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

// "111 Years of Flight" is a name. A field shows itself by a delimiter or by its indicators.
function asField(text: string): DataField | undefined {
  const tagged = /^[$‡ǂ|]a/.test(text) ? `111 2#${text}` : text;
  if (!/^=?\d{3}(?:[\d#\\_\s]{0,6}[$‡ǂ|][a-z\d]|\s[\d#\\_][\d#\\_ ]?\s)/.test(tagged))
    return undefined;
  const field = parseField(tagged);
  return isDataField(field) ? field : undefined;
}

export function citedInField(field: DataField): CitedHeading & { readonly withoutTitle: string } {
  const elements = elementsOf(field, "BIBLIOGRAPHIC").filter(
    ({ kind }) => !["RELATOR", "VOLUME", "OTHER"].includes(kind),
  );
  const join = (some: readonly Element[]): string => some.map(({ text }) => text).join(" ");
  const readings = [join(elements)];
  for (let end = elements.length - 1; end > 0 && isSubdivision(elements[end]); end--) {
    readings.push(join(elements.slice(0, end)));
  }
  const titleAt = elements.findIndex(({ kind }) => kind === "TITLE");
  return {
    readings,
    withoutTitle: titleAt > 0 ? join(elements.slice(0, titleAt)) : (readings.at(-1) ?? ""),
    name: join(elements.filter(({ kind }) => kind === "NAME")),
    identifiers: displayValues(field, "0").flatMap((id) => lookupKeys(id.replace(/\.$/, ""))),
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
  const [name = heading] = (shorter[0] ?? heading).split(/ \(/);
  return { readings: [...new Set([text, heading, ...shorter.reverse()])], name, identifiers: [] };
}

// A hyphen also joins the words of a name, and what has a qualifier of its own is no subdivision.
function startsSubdivision(before: string, dash: string, after: string): boolean {
  if (parenthesisBalance(before) !== 0 || /^\s*\d+\W*$|\(\d/.test(after)) return false;
  if (dash === "--" || dash === "—") return true;
  return /[).]\s?$/.test(before) || COMMON_SUBDIVISION.test(after.trim()) || /\S \S/.test(before);
}
