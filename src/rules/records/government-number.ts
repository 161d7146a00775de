import type { DataField } from "../../marc/record.js";
import { withoutStop } from "../headings/marks.js";
import { displayValue, displayValues, trimEndOf } from "../text/display-text.js";
import { type Source, sourceOfCode } from "./source-codes.js";

/**
 * A government document classification number, or a range of them (087).
 * https://www.loc.gov/marc/authority/ad087.html
 */
export interface GovernmentNumber {
  readonly field: DataField;
  readonly number: string | undefined;
  readonly lastNumber: string | undefined;
  readonly explanation: string | undefined;
  readonly scheme: Source;
  readonly display: string;
}

/** By first indicator. A blank leaves it to `$2`. */
const SCHEMES: Readonly<Record<string, string>> = { "0": "sudocs", "1": "gccn" };

export function governmentNumberOf(field: DataField): GovernmentNumber {
  const number = displayValue(field, "a");
  const lastNumber = displayValue(field, "b");
  const explanation = displayValue(field, "c")?.replace(/^\(([^()]*)\)$/, "$1");
  const code = SCHEMES[field.indicator1] ?? displayValues(field, "2")[0];
  // The hyphen and the parentheses are display constants: generated, never stored.
  const range = (number ?? "") + (lastNumber === undefined ? "" : `-${lastNumber}`);
  const display = explanation === undefined ? range : `${range} (${explanation})`.trim();
  const scheme = sourceOfCode(field.indicator1, code);
  return { field, number, lastNumber, explanation, scheme, display };
}

/** The field with the spacing of its scheme, and without stored display constants or closing stop. */
export function punctuateGovernmentNumber(field: DataField): DataField {
  const lastText = field.subfields.findLastIndex(({ code }) => "abc".includes(code));
  const subfields = field.subfields.map(({ code, value }, at) => {
    if (!"abc2".includes(code)) return { code, value };
    const isRangeStart = code === "a" && field.subfields[at + 1]?.code === "b";
    const text = withoutConstants(code, value.trim(), isRangeStart);
    const open = at === lastText || code === "2" ? withoutClosingStop(code, text) : text;
    return { code, value: "ab".includes(code) ? spaceNumber(open, field) : open };
  });
  return { ...field, subfields };
}

/** The scheme that the indicator or `$2` names, without an edition or a closing stop. */
export function schemeCodeOf(field: DataField): string | undefined {
  return SCHEMES[field.indicator1] ?? displayValues(field, "2")[0]?.toLowerCase().split(/[/.]/)[0];
}

export function spaceNumber(number: string, field: DataField): string {
  if (isFormerDewey(field)) return number;
  const scheme = schemeCodeOf(field);
  if (scheme === "gccn") return number.replace(/\s/g, "");
  if (scheme !== "sudocs") return number;
  return number.replace(/(?<=\p{L})\s*(?=\d)|(?<=\d)\s*(?=\p{L})/gu, " ");
}

/** Until 1997, CAN/MARC kept a Dewey number in 087, and used the second indicator. */
export function isFormerDewey({ indicator1, indicator2 }: DataField): boolean {
  return indicator1 === "2" || indicator2 === "0" || indicator2 === "1";
}

function withoutConstants(code: string, text: string, isRangeStart: boolean): string {
  if (code === "c") return text.replace(/^\(([^()]+)\)\.?$/, "$1").trim();
  if (code === "b") return text.replace(/^[-\s]+(?=[^-\s])/, "");
  return isRangeStart ? trimEndOf(text, "- ") || text : text;
}

// After a letter the stop may be that of an abbreviation or an initial.
function withoutClosingStop(code: string, text: string): string {
  if (code === "c") return withoutStop(text.replace(/(?<=\d-)\s?\.$/, ""));
  return text.replace(code === "2" ? /(?<=\w)\.$/ : /(?<=\d)\.$/, "");
}

/** A scheme's code as it is stored and asked for. Numbers that name no scheme share the empty one. */
export function schemeKey(code: string | undefined): string {
  return (code ?? "")
    .toLowerCase()
    .replace(/[^a-z\d/-]/g, "")
    .slice(0, 40);
}

export function schemeOfCode(code: string): Source {
  const [indicator = " "] = Object.entries(SCHEMES).find(([, known]) => known === code) ?? [];
  return sourceOfCode(indicator, code);
}
