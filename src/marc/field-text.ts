import { MarcError, quote } from "./errors.js";
import { type DataField, type Field, isControlTag, type Subfield } from "./record.js";

// The `$1` that ends `$6 111-01/$1` is the code for CJK scripts, not a subfield.
const DELIMITERS = [
  /‡(?=[a-z0-9])/,
  /ǂ(?=[a-z0-9])/,
  /(?<!\d{3}-\d\d\/(?=\$1))\$(?=\S)/,
  /\|(?=[a-z0-9])/,
];
const BLANKS = "#\\_";

/** Writes `111 2#$aName$d(1983)`: `#` for a blank indicator, `{dollar}` for a literal `$`. */
export function formatField(field: DataField): string {
  const indicators = (field.indicator1 + field.indicator2).replaceAll(" ", "#");
  const subfields = field.subfields.map(({ code, value }) => `$${code}${escapeDollars(value)}`);
  return `${field.tag} ${indicators}${subfields.join("")}`;
}

/** Reads one field as Vedette, the Library of Congress, OCLC, MarcEdit or a catalogue prints it. */
export function parseField(text: string): Field {
  const [, equals, tag, rest = ""] = /^\s*(=?)(\d{3})(.*)$/s.exec(text) ?? [];
  if (tag === undefined) {
    throw new MarcError(
      `expected a three-digit tag at the start, as in 111 2#$aName, but found ${quote(text.trim())}`,
    );
  }
  const content = rest.replace(equals ? /^\s{1,2}/ : /^\s/, "");
  if (isControlTag(tag)) return { tag, value: content };

  const [head = "", ...delimited] = splitAtDelimiters(content);
  const [indicators, implied] =
    delimited.length > 0 && holdsOnlyIndicators(head) ? [head, ""] : splitImpliedSubfield(head);
  const subfields = (implied.trim() === "" ? delimited : [`a${implied}`, ...delimited]).map(
    parseSubfield,
  );
  return { tag, ...parseIndicators(indicators), subfields };
}

// One field uses one delimiter; the other three characters are then ordinary text.
function splitAtDelimiters(content: string): string[] {
  const splits = DELIMITERS.map((delimiter) => content.split(delimiter)).filter(
    (parts) => parts.length > 1,
  );
  return splits.find(([head = ""]) => holdsOnlyIndicators(head)) ?? splits[0] ?? [content];
}

function holdsOnlyIndicators(head: string): boolean {
  return head.replace(/\s/g, "").length <= 2 && !/[$‡ǂ]/.test(head);
}

// OCLC and several catalogues leave out the `$a` that opens a field.
function splitImpliedSubfield(head: string): [indicators: string, value: string] {
  const [indicators = ""] =
    /^[\d#\\_ ]{2}(?=\s|$)/.exec(head) ?? /^\s*[\d#\\_](?:\s?[\d#\\_])?(?=\s|$)/.exec(head) ?? [];
  return [indicators, head.slice(indicators.length)];
}

function parseIndicators(text: string): Pick<DataField, "indicator1" | "indicator2"> {
  const written = text.replace(/\s/g, "");
  const isSecondOnly = written.length === 1 && /^\s\S/.test(text);
  const [first = " ", second = " "] = [...(isSecondOnly ? ` ${written}` : written)].map((mark) =>
    BLANKS.includes(mark) ? " " : mark,
  );
  return { indicator1: first, indicator2: second };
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
