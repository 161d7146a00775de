import { MarcError, quote } from "../errors.js";
import type { Field, Subfield } from "../record.js";
import type { Warn } from "./format.js";
import { readsAsControlField } from "./well-formed.js";

/** A field from its content: indicators, then subfields that each start with `delimiter`. */
export function delimitedField(tag: string, content: string, delimiter: string, warn: Warn): Field {
  let at = content.indexOf(delimiter);
  if (readsAsControlField(tag, at >= 0)) return { tag, value: content };
  const indicators = at < 0 ? content : content.slice(0, at);
  if (indicators.length !== 2) {
    if (indicators.trim() !== "") {
      throw new MarcError(`field ${tag} starts with ${quote(indicators)}, not with two indicators`);
    }
    warn("a field has no indicators; took them as blank");
  }
  const subfields: Subfield[] = [];
  while (at >= 0) {
    const start = at + delimiter.length;
    at = content.indexOf(delimiter, start);
    const end = at < 0 ? content.length : at;
    if (end === start) warn("a subfield has neither code nor text; left it out");
    else subfields.push({ code: content.charAt(start), value: content.slice(start + 1, end) });
  }
  if (isSplitCharacter(indicators) || subfields.some(({ code }) => isSplitCharacter(code))) {
    throw new MarcError(`field ${tag} has text where an indicator or subfield code belongs`);
  }
  return { tag, indicator1: indicators[0] ?? " ", indicator2: indicators[1] ?? " ", subfields };
}

function isSplitCharacter(code: string): boolean {
  return code !== "" && (code.charCodeAt(0) & 0xf800) === 0xd800;
}
