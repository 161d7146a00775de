import { ruleTag } from "../../marc/linkage.js";
import type { DataField, Subfield } from "../../marc/record.js";
import { opensParenthesis, parenthesisBalance } from "../../marc/text/parentheses.js";
import { trimInvisible } from "../text/display-text.js";
import { withStandardMarks } from "../text/non-sorting.js";
import type { RecordFormat } from "./field-context.js";
import { readsAsRelator } from "./relators.js";

export type SegmentKind =
  | "JURISDICTION"
  | "NAME"
  | "PERSONAL_DETAIL"
  | "NUMBER"
  | "DATE"
  | "PLACE"
  | "SUBORDINATE_UNIT"
  | "ADDITION"
  | "TITLE"
  | "PART_NUMBER"
  | "PART_NAME"
  | "TREATY_DATE"
  | "WORK_DATE"
  | "LANGUAGE"
  | "FORM_SUBHEADING"
  | "MEDIUM"
  | "VERSION"
  | "VOLUME"
  | "FORM_SUBDIVISION"
  | "GENERAL_SUBDIVISION"
  | "CHRONOLOGICAL_SUBDIVISION"
  | "GEOGRAPHIC_SUBDIVISION"
  | "OTHER";

/** A subfield that carries text, with what it means at its place in the field. */
export interface Element {
  readonly kind: SegmentKind | "RELATOR";
  readonly code: string;
  readonly text: string;
  /** Its index among the field's subfields. */
  readonly index: number;
  /** It opens parentheses of its own straight after others: "(9th : 1974) (11th : 1976)". */
  readonly isSecondQualifier?: true;
}

type Meanings = ReadonlyMap<string, Element["kind"]>;

function meanings(
  byCode: Record<string, Element["kind"]>,
  otherwise: Meanings = new Map(),
): Meanings {
  return new Map([...otherwise, ...Object.entries(byCode)]);
}

const EVERY_HEADING = meanings({
  a: "NAME",
  b: "SUBORDINATE_UNIT",
  c: "PLACE",
  d: "DATE",
  e: "RELATOR",
  f: "WORK_DATE",
  g: "ADDITION",
  h: "MEDIUM",
  j: "RELATOR",
  k: "FORM_SUBHEADING",
  l: "LANGUAGE",
  n: "NUMBER",
  p: "PART_NAME",
  s: "VERSION",
  t: "TITLE",
  v: "FORM_SUBDIVISION",
  x: "GENERAL_SUBDIVISION",
  y: "CHRONOLOGICAL_SUBDIVISION",
  z: "GEOGRAPHIC_SUBDIVISION",
});

const IN_A_TITLE = meanings({ d: "TREATY_DATE", n: "PART_NUMBER" });

/** By the last two digits of the tag. In a meeting `$e` is a unit, and `$b` the pre-1980 `$n`. */
const BY_HEADING_TYPE = new Map([
  [
    "00",
    meanings(
      { b: "NAME", c: "PERSONAL_DETAIL", d: "PERSONAL_DETAIL", j: "PERSONAL_DETAIL" },
      EVERY_HEADING,
    ),
  ],
  ["11", meanings({ b: "NUMBER", e: "SUBORDINATE_UNIT", q: "NAME" }, EVERY_HEADING)],
  ["30", new Map([...EVERY_HEADING, ...IN_A_TITLE])],
]);

/** In a bibliographic added or series entry: the volume, the ISSN and the data provenance. */
const IN_AN_ADDED_ENTRY = meanings({ v: "VOLUME", x: "OTHER", y: "OTHER" });

/** Leaves out the control subfields (`$0`–`$9`, `$i`, `$w`) and empty ones. */
export function elementsOf(field: DataField, format: RecordFormat = "AUTHORITY"): Element[] {
  const tag = ruleTag(field);
  const byType = BY_HEADING_TYPE.get(tag.slice(1)) ?? EVERY_HEADING;
  const isAddedEntry = tag[0] === "8" || (tag[0] === "7" && format === "BIBLIOGRAPHIC");
  const elements: Element[] = [];
  let isInTitle = false;
  let index = -1;
  for (const subfield of field.subfields) {
    index++;
    if (!carriesText(subfield)) continue;
    const { code } = subfield;
    isInTitle ||= code === "t";
    const isJurisdiction =
      code === "a" && field.subfields[index + 1]?.code === "q" && tag.endsWith("11");
    const kind = isJurisdiction
      ? "JURISDICTION"
      : (isAddedEntry && IN_AN_ADDED_ENTRY.get(code)) ||
        (isInTitle && IN_A_TITLE.get(code)) ||
        byType.get(code) ||
        "OTHER";
    const element: Element = { kind, code, text: trimInvisible(subfield.value), index };
    elements.push(inViewOf(elements, element, format));
  }
  return elements;
}

function inViewOf(earlier: readonly Element[], element: Element, format: RecordFormat): Element {
  const { code, text } = element;
  const previous = earlier.at(-1);
  if (!previous) return element;
  // In every other kind of name, `$e` is the relator, and cataloguers use it so by habit.
  if (code === "e" && format === "BIBLIOGRAPHIC" && readsAsRelator(text, previous.text))
    return { ...element, kind: "RELATOR" };
  const startsOver =
    opensParenthesis(text) &&
    isQualifier(element) &&
    qualifierRank(element) <= qualifierRank(previous) &&
    /[)）][.,;]?$/.test(previous.text) &&
    parenthesisBalance(earlier.map((one) => one.text).join("")) === 0 &&
    earlier.some((one) => isQualifier(one) && opensParenthesis(one.text));
  return startsOver ? { ...element, isSecondQualifier: true } : element;
}

/** The order of number, date and place. -1 for any other element. */
export function qualifierRank({ kind }: Pick<Element, "kind">): number {
  return ["NUMBER", "DATE", "PLACE"].indexOf(kind);
}

export function carriesText({ code, value }: Subfield): boolean {
  return code >= "a" && code <= "z" && code !== "i" && code !== "w" && trimInvisible(value) !== "";
}

/** The number, date and place that share one pair of parentheses. */
export function isQualifier(element: Pick<Element, "kind"> | undefined): boolean {
  return element?.kind === "NUMBER" || element?.kind === "DATE" || element?.kind === "PLACE";
}

export function isParenthesized(element: Pick<Element, "kind">): boolean {
  return isQualifier(element) || element.kind === "ADDITION" || element.kind === "TREATY_DATE";
}

export function isSubdivision(element: Pick<Element, "kind"> | undefined): boolean {
  return element?.kind.endsWith("_SUBDIVISION") ?? false;
}

/** The words that keys are made from. Unlike the display, it keeps non-sorting markers. */
export function keyText(field: DataField): string {
  return keyTextOf(elementsOf(field));
}

export function keyTextOf(elements: readonly Element[]): string {
  let joined = "";
  for (const { kind, text } of elements) {
    if (kind !== "RELATOR" && kind !== "VOLUME")
      joined += (joined === "" ? "" : " ") + withStandardMarks(text);
  }
  return joined;
}
