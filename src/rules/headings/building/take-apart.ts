import { MarcError } from "../../../marc/errors.js";
import { ruleTag } from "../../../marc/linkage.js";
import type { Element } from "../../fields/elements.js";
import { elementsOf, isParenthesized, isQualifier, isSubdivision } from "../../fields/elements.js";
import type { Entry } from "../../meeting/naming.js";
import { entryOf, meetingUnitOf, namesMeeting } from "../../meeting/naming.js";
import type { Heading } from "../heading.js";
import { bareText, withoutRequiredStop } from "../marks.js";
import type { Subdivision, SubdivisionKind } from "../parts.js";
import { styleOf } from "../style.js";
import { followsAStop } from "../supply-punctuation.js";
import { buildField } from "./build.js";
import type { HeadingStyle, TitlePart, TitlePartKind } from "./input.js";
import { type GROUPS_OF_ROLES, TITLE_PART_CODES } from "./input.js";
import { qualifierMarksOf } from "./national-marks.js";

interface NameParts {
  name: string;
  additions: string[];
  number: string | undefined;
  dates: string[];
  places: string[];
  remarks: string[];
}

/** A `HeadingInput` with every part filled in. */
export interface InputParts extends NameParts {
  role: keyof typeof GROUPS_OF_ROLES | undefined;
  style: HeadingStyle;
  qualifierMarks: string | undefined;
  isInverted: boolean;
  jurisdiction: string | undefined;
  body: string | undefined;
  bodyAdditions: string[];
  bodyUnits: string[];
  isGovernment: boolean;
  units: NameParts[];
  relators: string[];
  title: string | undefined;
  titleParts: TitlePart[];
  subdivisions: Subdivision[];
}

const ROLES = { 1: "AUTHORIZED", 4: "VARIANT", 5: "RELATED" } as const;

/** The input that builds this heading. Undefined where none would give all of its words back in their subfields. */
export function inputOf({ field, context }: Heading): InputParts | undefined {
  const tag = ruleTag(field);
  if (!namesMeeting(field)) return undefined;
  const elements = elementsOf(field, context.format);
  const found = styleOf(field, elements, context);
  const parts: InputParts = {
    ...named(""),
    role: ROLES[Number(tag[0]) as keyof typeof ROLES],
    style: found === "UNCLEAR" ? "CURRENT" : found,
    qualifierMarks: qualifierMarksOf(elements),
    isInverted: field.indicator1 === "0",
    jurisdiction: undefined,
    body: undefined,
    bodyAdditions: [],
    bodyUnits: [],
    isGovernment: false,
    units: [],
    relators: [],
    title: undefined,
    titleParts: [],
    subdivisions: [],
  };
  const nameAt = entryOf(field) === "BODY" ? meetingUnitOf(field) : -1;
  for (const [at, element] of elements.entries()) {
    const text = ownText(element, elements[at + 1], parts.style);
    if (element.index === nameAt) parts.name = text;
    else if (element.index > nameAt) addPart(parts, element, text);
    else if (element.kind === "NAME") parts.body = text;
    else if (element.kind === "ADDITION") parts.bodyAdditions.push(text);
    else parts.bodyUnits.push(text);
  }
  parts.isGovernment = parts.body !== undefined && field.indicator1 === "1";
  if (parts.jurisdiction && parts.role !== "VARIANT" && !elements.some(isQualifier))
    parts.style = "PRE_AACR2";
  return rebuilds(parts, elements, entryOf(field)) ? parts : undefined;
}

function named(name: string): NameParts {
  return { name, additions: [], number: undefined, dates: [], places: [], remarks: [] };
}

function ownText(element: Element, next: Element | undefined, style: HeadingStyle): string {
  const text = bareText(element);
  const hasRequiredStop =
    style !== "UNPUNCTUATED" &&
    next !== undefined &&
    followsAStop(next, element) &&
    !isParenthesized(element) &&
    element.kind !== "PART_NUMBER";
  return hasRequiredStop ? withoutRequiredStop(text) : text;
}

function addPart(parts: InputParts, { kind }: Element, text: string): void {
  const owner = parts.units.at(-1) ?? parts;
  const isQualified = owner.number !== undefined || owner.dates.length + owner.places.length > 0;
  if (isSubdivision({ kind }))
    parts.subdivisions.push({ kind: kind.replace("_SUBDIVISION", "") as SubdivisionKind, text });
  else if (parts.title !== undefined && kind in TITLE_PART_CODES)
    parts.titleParts.push({ kind: kind as TitlePartKind, text });
  else if (kind === "JURISDICTION") parts.jurisdiction = text;
  else if (kind === "NAME") parts.name = text;
  else if (kind === "TITLE") parts.title = text;
  else if (kind === "SUBORDINATE_UNIT") parts.units.push(named(text));
  else if (kind === "RELATOR") parts.relators.push(text);
  else if (kind === "NUMBER") owner.number = text;
  else if (kind === "DATE") owner.dates.push(text);
  else if (kind === "PLACE") owner.places.push(text);
  else if (kind === "ADDITION") (isQualified ? owner.remarks : owner.additions).push(text);
}

function rebuilds(
  parts: InputParts,
  elements: readonly Element[],
  entry: Entry | undefined,
): boolean {
  const wordsIn = (some: readonly Element[]): string =>
    some.map(({ code, text }) => code + text.replace(/[^\p{L}\p{M}\p{N}]/gu, "")).join(" ");
  try {
    return wordsIn(elementsOf(buildField(parts, entry))) === wordsIn(elements);
  } catch (error) {
    if (error instanceof MarcError) return false;
    throw error;
  }
}
