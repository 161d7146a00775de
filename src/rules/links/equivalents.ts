import type { DataField, MarcRecord } from "../../marc/record.js";
import { subfieldValue } from "../../marc/record.js";
import { contextOf } from "../fields/field-context.js";
import { holdsHeading, isEquivalentTag } from "../fields/heading-fields.js";
import { relationCodesOf } from "../fields/relation-codes.js";
import { type Heading, headingOf } from "../headings/heading.js";
import { isAuthorized, mainHeading } from "../records/authority.js";
import type { Source } from "../records/source-codes.js";
import { displayValues } from "../text/display-text.js";
import { type Link, type RecordWithId, targetOf } from "./references.js";
import {
  listThesaurusOf,
  ownThesaurusOf,
  thesaurusKey,
  thesaurusOf,
  UNSPECIFIED_THESAURUS,
} from "./thesauri.js";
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
  /** Whether the field is in the other record. */
  readonly isReciprocal: boolean;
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

const REVERSED: Partial<Record<EquivalentRelation, EquivalentRelation>> = {
  BROADER: "NARROWER",
  NARROWER: "BROADER",
};

/** The record's own 7XX, then the records whose 7XX name it. Each pair appears once. */
export function equivalentsOf<T extends RecordWithId>(
  held: T,
  links: readonly Link<T>[],
  includeHidden: boolean,
): Equivalent<T>[] {
  const own = held.record.fields.flatMap((field, position) =>
    holdsHeading(field, isEquivalentTag)
      ? readEquivalent(field, held.record, targetOf(held, position, links))
      : [],
  );
  const named = new Set(own.map(({ target }) => target?.id));
  const reciprocal = links
    .filter(({ target }) => target.id === held.id)
    .flatMap(reciprocalEquivalent)
    .filter(
      ({ target, hiddenReason }) =>
        (includeHidden || !hiddenReason) && !named.has(target?.id) && named.add(target?.id),
    );
  return [...own.filter(({ hiddenReason }) => includeHidden || !hiddenReason), ...reciprocal];
}

function readEquivalent<T extends RecordWithId>(
  field: DataField,
  record: MarcRecord,
  target: T | undefined,
): Equivalent<T> {
  return {
    heading: headingOf(field, contextOf(record)),
    thesaurus: thesaurusOf(field),
    relation: relationOf(field),
    designators: designatorsOf(field),
    relationCodes: relationCodesOf(field),
    identifiers: displayValues(field, "0"),
    entityUris: displayValues(field, "1"),
    hiddenReason: hiddenReasonOf(field),
    replacement: REPLACEMENTS[subfieldValue(field, "w")?.charAt(1) ?? ""] ?? "NONE",
    target,
    isReciprocal: false,
  };
}

/** A link as its target sees it. What the field says in words and numbers is of the other direction. */
function reciprocalEquivalent<T extends RecordWithId>({
  source,
  position,
}: Link<T>): Equivalent<T>[] {
  const [field, heading] = [source.record.fields[position], mainHeading(source.record)];
  if (!field || !holdsHeading(field, isEquivalentTag) || !heading) return [];
  const relation = relationOf(field);
  return [
    {
      heading,
      thesaurus: ownThesaurusOf(source.record) ?? UNSPECIFIED_THESAURUS,
      relation: REVERSED[relation] ?? relation,
      designators: [],
      relationCodes: [],
      identifiers: [],
      entityUris: [],
      hiddenReason: hiddenReasonOf(field),
      replacement: "NONE",
      target: source,
      isReciprocal: true,
    },
  ];
}

/**
 * The key of the thesaurus in which a 7XX gives the very same meeting, and may be shown. It is empty if
 * the field names no thesaurus, and undefined for a link that is hidden, broader or narrower.
 */
export function equivalenceOf(field: DataField): string | undefined {
  const isSame = relationOf(field) === "EQUIVALENT" && !hiddenReasonOf(field);
  return isSame ? thesaurusKey(thesaurusOf(field).code ?? "") : undefined;
}

/** The equivalent that is the same meeting in a thesaurus. One whose record is in use here comes first. */
export function equivalentIn<T extends RecordWithId>(
  code: string,
  equivalents: readonly Equivalent<T>[],
): Equivalent<T> | undefined {
  const key = thesaurusKey(code);
  const same = equivalents
    .filter(({ relation }) => relation === "EQUIVALENT")
    .map((one) =>
      one.target && isAuthorized(one.target.record) ? one : { ...one, target: undefined },
    )
    .filter(
      ({ target, thesaurus }) =>
        ((target && listThesaurusOf(target.record)) ?? thesaurusKey(thesaurus.code ?? "")) === key,
    );
  return same.find(({ target }) => target) ?? same[0];
}

function relationOf(field: DataField): EquivalentRelation {
  return relationCodesOf(field).flatMap((code) => MAPPINGS.get(code) ?? [])[0] ?? "EQUIVALENT";
}

function hiddenReasonOf(field: DataField): EquivalentHiddenReason | undefined {
  return LINK_DISPLAYS[subfieldValue(field, "w")?.charAt(0) ?? ""];
}
