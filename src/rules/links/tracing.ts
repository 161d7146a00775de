import { ruleTag } from "../../marc/linkage.js";
import { controlValue, type DataField, type MarcRecord, subfieldValue } from "../../marc/record.js";
import { relationCodesOf } from "../fields/relation-codes.js";
import { matchKey } from "../headings/keys.js";
import { displayValues, trimEndOf } from "../text/display-text.js";
import { MERGEE_DESIGNATORS, RELATIONS, type Relation } from "./relations.js";

export type HeadingUse = "NAME" | "SUBJECT" | "SERIES";
export type FormerHeading = "PRE_AACR2" | "NATIONAL_FILE" | "OTHER_FILE";
export type HiddenReason = "SUPPRESSED" | "SEE_NOTE" | "SEE_ALSO_NOTE" | "HISTORY_NOTE" | "NO_USE";

/**
 * What the control subfields of a 4XX or 5XX say.
 * https://www.loc.gov/marc/authority/adtracing.html
 */
export interface Tracing {
  readonly isVariant: boolean;
  /** What the tracing is to its record's heading. */
  readonly relation: Relation;
  /** `$i`, without its closing colon. */
  readonly designators: readonly string[];
  /** Whether `$i` is a whole instruction to the reader rather than a designator (`$w/0` i). */
  readonly isInstruction: boolean;
  readonly relationCodes: readonly string[];
  /** Whether a designator or a code says what the relation is, even one that Vedette does not know. */
  readonly isDesignated: boolean;
  /** Whether the two merged with each other. */
  readonly isMergee: boolean;
  readonly uses: readonly HeadingUse[];
  readonly formerHeading: FormerHeading | undefined;
  readonly hiddenReason: HiddenReason | undefined;
}

/** `$w/1` says in which indexes the reference is to appear. */
const USES: Readonly<Record<string, readonly HeadingUse[]>> = {
  a: ["NAME"],
  b: ["SUBJECT"],
  c: ["SERIES"],
  d: ["NAME", "SUBJECT"],
  e: ["NAME", "SERIES"],
  f: ["SUBJECT", "SERIES"],
  g: ["NAME", "SUBJECT", "SERIES"],
  h: [],
};

/** `$w/2` says that the tracing was once the heading, and where. */
const FORMER_HEADINGS: Readonly<Record<string, FormerHeading>> = {
  a: "PRE_AACR2",
  e: "NATIONAL_FILE",
  o: "OTHER_FILE",
};

/** `$w/3` says that the reference is not to be displayed, and why. */
const HIDDEN_REASONS: Readonly<Record<string, HiddenReason>> = {
  a: "SUPPRESSED",
  b: "SEE_NOTE",
  c: "SEE_ALSO_NOTE",
  d: "HISTORY_NOTE",
};

/** RDA's terms have changed in these words: "Product of a merger", "Absorbed corporate body". */
const FILLER = /\b(?:of|a|the|corporate body|de|la|une|d['’]|collectivit\S+)(?=\s|(?<=['’])|$)/giu;

const RELATION_ENTRIES = Object.entries(RELATIONS) as [Relation, (typeof RELATIONS)[Relation]][];
const BY_CODE = new Map(RELATION_ENTRIES.map(([relation, { code }]) => [code, relation]));
const BY_DESIGNATOR = new Map(
  RELATION_ENTRIES.flatMap(([relation, { designators = [] }]) =>
    designators.map((designator) => [designatorKey(designator), relation] as const),
  ),
);

const MERGEES = new Set(MERGEE_DESIGNATORS.map(designatorKey));

export function readTracing(field: DataField, record: MarcRecord): Tracing {
  const [special = "n", use = "n", former = "n"] = subfieldValue(field, "w") ?? "";
  const isVariant = !ruleTag(field).startsWith("5");
  const isInstruction = special === "i";
  const designators = designatorsOf(field);
  const relationCodes = relationCodesOf(field);
  const designated = [...relationCodes, ...(isInstruction ? [] : designators)]
    .map((designator) => BY_DESIGNATOR.get(designatorKey(designator)))
    .find((relation) => relation !== undefined);
  return {
    isVariant,
    relation: BY_CODE.get(special) ?? designated ?? (isVariant ? "VARIANT" : "RELATED"),
    designators,
    isInstruction,
    relationCodes,
    isDesignated: designators.length + relationCodes.length > 0,
    isMergee: designators.some((designator) => MERGEES.has(designatorKey(designator))),
    uses: USES[use] ?? usesOfHeading(record),
    formerHeading: FORMER_HEADINGS[former],
    hiddenReason: hiddenReasonOf(field),
  };
}

export function hiddenReasonOf(field: DataField): HiddenReason | undefined {
  const control = subfieldValue(field, "w");
  return control
    ? (HIDDEN_REASONS[control.charAt(3)] ?? (control[1] === "h" ? "NO_USE" : undefined))
    : undefined;
}

export function designatorsOf(field: DataField): string[] {
  return displayValues(field, "i")
    .map((text) => trimEndOf(text, ": \u00a0"))
    .filter((text) => text !== "");
}

// Of a URI only the last part counts, and of "Predecessor (corporate body)" only the term.
export function designatorKey(designator: string): string {
  const [term = ""] = (designator.split(/[/#]/).at(-1) ?? "").split("(");
  return matchKey(term.replace(FILLER, " "));
}

/** 008/14-16. A use that is not coded is not ruled out. */
function usesOfHeading(record: MarcRecord): HeadingUse[] {
  const fixed = controlValue(record, "008") ?? "";
  return (["NAME", "SUBJECT", "SERIES"] as const).filter((_, at) => fixed[14 + at] !== "b");
}

/** Whether a variant was once the heading. */
export function isFormerHeading(field: DataField): boolean {
  return (subfieldValue(field, "w")?.charAt(2) ?? "") in FORMER_HEADINGS;
}
