import { subfieldValue } from "../../marc/record.js";
import { contextOf } from "../fields/field-context.js";
import { holdsHeading, isEquivalentTag } from "../fields/heading-fields.js";
import { relationCodesOf } from "../fields/relation-codes.js";
import { type Heading, headingOf } from "../headings/heading.js";
import type { Source } from "../records/source-codes.js";
import { displayValues } from "../text/display-text.js";
import { type Link, type RecordWithId, targetOf } from "./references.js";
import { thesaurusOf } from "./thesauri.js";
import { designatorsOf } from "./tracing.js";

export type EquivalentRelation = "EQUIVALENT" | "BROADER" | "NARROWER" | "RELATED";
export type EquivalentHiddenReason = "LOCAL" | "LINKING_NOTE" | "OTHER_NOTE";
export type Replacement = "AUTOMATIC" | "AFTER_REVIEW" | "NONE";

/**
 * The matching heading in another file or language (7XX).
 * https://www.loc.gov/marc/authority/ad7xx.html
 */
export interface Equivalent<T extends RecordWithId> {
  readonly heading: Heading;
  readonly thesaurus: Source;
  readonly relation: EquivalentRelation;
  readonly designators: readonly string[];
  readonly relationCodes: readonly string[];
  readonly identifiers: readonly string[];
  readonly entityUris: readonly string[];
  readonly hiddenReason: EquivalentHiddenReason | undefined;
  readonly replacement: Replacement;
  readonly target: T | undefined;
}

/** `$w/0`, which in a 7XX does not mean what it means in a tracing. */
const LINK_DISPLAYS: Readonly<Record<string, EquivalentHiddenReason>> = {
  a: "LOCAL",
  b: "LINKING_NOTE",
  c: "OTHER_NOTE",
};

/** `$w/1` says whether a program may replace the heading with this one. */
const REPLACEMENTS: Readonly<Record<string, Replacement>> = {
  a: "AUTOMATIC",
  b: "AFTER_REVIEW",
};

/** `$4`, from ISO 25964-2. */
const MAPPINGS = new Map<string, EquivalentRelation>([
  ["BM", "BROADER"],
  ["NM", "NARROWER"],
  ["RM", "RELATED"],
]);

export function equivalentsOf<T extends RecordWithId>(
  held: T,
  links: readonly Link<T>[],
  includeHidden: boolean,
): Equivalent<T>[] {
  return held.record.fields.flatMap((field, position) => {
    if (!holdsHeading(field, isEquivalentTag)) return [];
    const [display = "n", replacement = "n"] = subfieldValue(field, "w") ?? "";
    const hiddenReason = LINK_DISPLAYS[display];
    if (hiddenReason && !includeHidden) return [];
    const relationCodes = relationCodesOf(field);
    return {
      heading: headingOf(field, contextOf(held.record)),
      thesaurus: thesaurusOf(field),
      relation: relationCodes.flatMap((code) => MAPPINGS.get(code) ?? [])[0] ?? "EQUIVALENT",
      designators: designatorsOf(field),
      relationCodes,
      identifiers: displayValues(field, "0"),
      entityUris: displayValues(field, "1"),
      hiddenReason,
      replacement: REPLACEMENTS[replacement] ?? "NONE",
      target: targetOf(held, position, links),
    };
  });
}
