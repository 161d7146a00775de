import { ruleTag } from "../../marc/linkage.js";
import type { DataField } from "../../marc/record.js";
import type { RecordFormat } from "../setting.js";
import { trimInvisible } from "../text.js";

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
}

type Meanings = Readonly<Record<string, Element["kind"]>>;

const EVERY_HEADING: Meanings = {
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
};

const IN_A_TITLE: Meanings = { d: "TREATY_DATE", n: "PART_NUMBER" };

/** By the last two digits of the tag. In a meeting `$e` is a unit, and `$b` the pre-1980 `$n`. */
const BY_HEADING_TYPE: Readonly<Record<string, Meanings>> = {
  "00": { b: "NAME", c: "PERSONAL_DETAIL", d: "PERSONAL_DETAIL", j: "PERSONAL_DETAIL" },
  "11": { b: "NUMBER", e: "SUBORDINATE_UNIT", q: "NAME" },
  "30": IN_A_TITLE,
};

/** In a bibliographic added or series entry: the volume, the ISSN and the data provenance. */
const IN_AN_ADDED_ENTRY: Meanings = { v: "VOLUME", x: "OTHER", y: "OTHER" };

export function isMeetingTag(tag: string): boolean {
  return /^[145678]11$/.test(tag);
}

/** Leaves out the control subfields (`$0`–`$9`, `$i`, `$w`) and empty ones. */
export function elementsOf(field: DataField, format: RecordFormat = "AUTHORITY"): Element[] {
  const tag = ruleTag(field);
  const byType = BY_HEADING_TYPE[tag.slice(1)];
  const isAddedEntry = tag[0] === "8" || (tag[0] === "7" && format === "BIBLIOGRAPHIC");
  const inEntry = isAddedEntry ? IN_AN_ADDED_ENTRY : undefined;
  const elements: Element[] = [];
  let inTitle: Meanings | undefined;
  for (const [index, { code, value }] of field.subfields.entries()) {
    const text = trimInvisible(value);
    if (code < "a" || code > "z" || code === "i" || code === "w" || text === "") continue;
    if (code === "t") inTitle = IN_A_TITLE;
    const kind =
      isMeetingTag(tag) && isJurisdiction(field, index)
        ? "JURISDICTION"
        : (inEntry?.[code] ?? inTitle?.[code] ?? byType?.[code] ?? EVERY_HEADING[code] ?? "OTHER");
    elements.push({ kind, code, text, index });
  }
  return elements;
}

function isJurisdiction({ subfields }: DataField, index: number): boolean {
  return subfields[index]?.code === "a" && subfields[index + 1]?.code === "q";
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
