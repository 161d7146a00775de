import { MarcError } from "../errors.js";
import type { Field, Subfield } from "../record.js";
import type { Warn } from "./format.js";
import { fieldWithoutSubfields, readsAsControlField, tolerate } from "./well-formed.js";

/** A field from its content: indicators, then subfields that each start with `delimiter`. */
export function delimitedField(tag: string, content: string, delimiter: string, warn: Warn): Field {
  let at = content.indexOf(delimiter);
  if (readsAsControlField(tag, at >= 0)) return { tag, value: content };
  let indicators = at < 0 ? content : content.slice(0, at);
  const subfields: Subfield[] = [];
  if (indicators.length !== 2) {
    if (at < 0 && content.trim().length > 2) return fieldWithoutSubfields(tag, content, warn);
    const [, first = "", text = ""] = /^([\d\\# ]{0,2})(.*)$/s.exec(indicators) ?? [];
    if (text.trim() !== "") {
      tolerate(tag, "text before its first subfield", "took it as $a", indicators, warn);
      subfields.push({ code: "a", value: text });
    } else if (first.trim() === "") warn("a field has no indicators; took them as blank");
    else warn(`field ${tag} does not have two indicators`, { text: indicators });
    indicators = first;
  }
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
