import { MarcError, quote } from "./errors.js";
import { type DataField, type Field, isControlTag, isDataField, type Subfield } from "./record.js";
import { areIndicatorsPossible, parseIndicators, splitIndicators } from "./text/indicators.js";

// The `$1` that ends `$6 111-01/$1` is the code for CJK scripts, not a subfield.
const DELIMITERS = [
  /‡(?=[a-z0-9])/,
  /ǂ(?=[a-z0-9])/,
  /\$\$(?=[a-z0-9])/,
  /(?<!\d{3}-\d\d\/(?=\$1))\$(?=\S)/,
  /\|(?=[a-z0-9])/,
];

/** Koha writes `_a`. Since `_` is also a blank and a letter of web addresses, it counts only in a field that opens with it. */
const KOHA_OPENING = /^([\d#\\_\s]{0,8}?\s)_(?=[a-z]|\d\S)/;
const KOHA_DELIMITER = /\s_(?=[a-z0-9])/;

const OPENS_WITH_DELIMITER =
  /^\s*=?\d{3}(?:\s*(?:[\d#\\_]\s*){0,2}(?:[$‡ǂ|]|\$\$|\s_)[a-z\d]| [\w#|]{2}\$[a-z\d])/;
const OPENS_WITH_INDICATORS =
  /^\s*=?(?:\d{3}\s{1,2}[\d#\\_][\d#\\_\s]?\s|\d{3}\t[\d#\\_ ]{0,2}\t|[14-8]11[012][\d#\\_\s]|\d{3}\s.*\s[‡ǂ][a-z\d])/;

/** Writes `111 2#$aName$d(1983)`: `#` for a blank indicator, `{dollar}` for a literal `$`. */
export function formatField(field: DataField): string {
  const indicators = (field.indicator1 + field.indicator2).replaceAll(" ", "#");
  const subfields = field.subfields.map(({ code, value }) => `$${code}${escapeDollars(value)}`);
  return `${field.tag} ${indicators}${subfields.join("")}`;
}

/** The same for a field of either kind. */
export function fieldText(field: Field): string {
  return isDataField(field) ? formatField(field) : `${field.tag} ${field.value}`;
}

/** Whether the first subfield has its code written out. */
export function opensWithDelimiter(text: string): boolean {
  return OPENS_WITH_DELIMITER.test(text);
}

/** A field shows itself by a delimiter or by its indicators. "111 Years of Flight" is a name. */
export function showsItselfAsField(text: string): boolean {
  return opensWithDelimiter(text) || OPENS_WITH_INDICATORS.test(text);
}

/** Reads one field as Vedette, the Library of Congress, OCLC, Alma, Koha or MarcEdit prints it. */
export function parseField(text: string): Field {
  const [, equals, tag, rest = ""] = /^\s*(=?)(\d{3})(.*)$/s.exec(text) ?? [];
  if (tag === undefined) {
    throw new MarcError(
      `expected a three-digit tag at the start, as in 111 2#$aName, but found ${quote(text.trim())}`,
    );
  }
  const content = equals ? rest.replace(/^\s{1,2}/, " ") : rest;
  if (isControlTag(tag)) return { tag, value: content.replace(/^\s/, "") };

  const [head = "", ...delimited] = splitAtDelimiters(withPlainSpaces(content));
  const [indicators, implied] = isOnlyIndicators(tag, head, delimited[0])
    ? [parseIndicators(head), ""]
    : splitIndicators(tag, head);
  const subfields = (implied.trim() === "" ? delimited : [`a${implied}`, ...delimited]).map(
    parseSubfield,
  );
  return { tag, ...indicators, subfields };
}

/** A long field wraps when it is copied from a screen, but a second tag means a second field. */
export function parsePastedField(text: string): Field {
  const [, ...laterLines] = text.trim().split(/[\r\n]+/);
  if (laterLines.some(showsItselfAsField))
    throw new MarcError("there are several fields; give each as an item of its own");
  return parseField(text.replace(/\s+/g, (run) => (/[\r\n]/.test(run) ? " " : run)));
}

// Web pages keep their columns in line with no-break spaces.
function withPlainSpaces(content: string): string {
  return content.replace(/^[\d#\\_\s]{1,5}/, (start) => start.replace(/[^\S\t]/g, " "));
}

// One field uses one delimiter; the other characters are then ordinary text.
function splitAtDelimiters(content: string): string[] {
  const [opening, head = ""] = KOHA_OPENING.exec(content) ?? [];
  if (opening) return [head, ...content.slice(opening.length).split(KOHA_DELIMITER)];
  const splits = DELIMITERS.map((delimiter) => content.split(delimiter)).filter(
    (parts) => parts.length > 1,
  );
  return splits.find(([start = ""]) => isShortEnough(start)) ?? splits[0] ?? [content];
}

function isShortEnough(head: string): boolean {
  return head.replace(/\s/g, "").length <= 2 && !/[$‡ǂ]/.test(head);
}

// OCLC and several catalogues leave out the `$a` that opens a field, and its text may be as short as "Uk" or "25".
function isOnlyIndicators(tag: string, head: string, firstSubfield: string | undefined): boolean {
  if (firstSubfield === undefined || !isShortEnough(head)) return false;
  const hasOwnA = firstSubfield.startsWith("a");
  const touchesDelimiter = /^ ?\S\S$/.test(head);
  if (/^[\d#\\_\s]*$/.test(head)) return hasOwnA || touchesDelimiter;
  if (/[#\\_|]/.test(head)) return true;
  const takesIndicators = areIndicatorsPossible(tag, "0 ");
  return (
    (touchesDelimiter && (hasOwnA || takesIndicators)) ||
    (hasOwnA && takesIndicators && /^\s?\S/.test(head))
  );
}

function parseSubfield(text: string): Subfield {
  const [code = ""] = text;
  return { code, value: unescapeDollars(text.slice(code.length).trim()) };
}

function escapeDollars(value: string): string {
  return value.replace(/\$|\{(?=dollar\}|lcub\})/g, (mark) =>
    mark === "$" ? "{dollar}" : "{lcub}",
  );
}

function unescapeDollars(value: string): string {
  return value.replace(/\{(dollar|lcub)\}/g, (_, name) => (name === "dollar" ? "$" : "{"));
}
