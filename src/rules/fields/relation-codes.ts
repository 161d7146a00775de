import type { DataField } from "../../marc/record.js";
import { subfieldValues } from "../../marc/record.js";
import { displayValues } from "../text/display-text.js";

/** `$4`, and the `$9 4:vorg` that older GND files have in its place. */
export function relationCodesOf(field: DataField): string[] {
  const local = subfieldValues(field, "9").filter((value) => value.startsWith("4:"));
  return [...displayValues(field, "4"), ...local.map((value) => value.slice(2).trim())];
}

export function hasRelation(field: DataField, relations: readonly string[]): boolean {
  return relationCodesOf(field).some((code) => relations.includes(code));
}
