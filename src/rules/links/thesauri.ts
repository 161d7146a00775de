import type { DataField } from "../../marc/record.js";
import { type Source, sourceOfCode } from "../records/source-codes.js";
import { displayValues } from "../text/display-text.js";
import { phrase } from "../text/language.js";

/** What the second indicator of a 7XX can say by itself. */
export const STANDARD_THESAURI: readonly Source[] = [
  sourceOfCode("0", "lcsh"),
  sourceOfCode("1", "cyac"),
  sourceOfCode("2", "mesh"),
  sourceOfCode("3", "nal"),
  { indicator: "4", code: undefined, name: phrase("Source not specified", "Source non précisée") },
  sourceOfCode("5", "cash"),
  sourceOfCode("6", "rvm"),
  { indicator: "7", code: undefined, name: phrase("Other source", "Autre source") },
];

export function thesaurusOf(field: DataField): Source {
  const [code] = displayValues(field, "2");
  const standard = STANDARD_THESAURI.find(({ indicator }) => indicator === field.indicator2);
  if (standard?.code !== undefined) return standard;
  return standard && code === undefined ? standard : sourceOfCode(field.indicator2, code);
}
