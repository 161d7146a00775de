import { fieldText } from "../../../marc/field-text.js";
import { groupBy } from "../../../marc/group-by.js";
import type { Field } from "../../../marc/record.js";
import { isRepeatable, slotOf } from "../../checks/authority-fields.js";
import type { Sides } from "./field.js";

/** What one editor did to the fields of the base. Any that is not mentioned was kept. */
export interface Edits {
  /** For each field of the base that is gone, the one that took its place, if any did. */
  readonly replaced: Map<Field, Field | undefined>;
  readonly added: Field[];
  /** For each of the editor's fields, the equal one of the base. */
  readonly kept: ReadonlyMap<Field, Field>;
}

/** Two fields that share less of their words than this are not taken for versions of one. */
const MIN_LIKENESS = 1 / 3;
/** With more pairs to compare, the fields count as removed and added, which loses nothing. */
const MAX_COMPARED = 10_000;

/** Whether two fields with this tag would contradict each other. The dates can be repeated, but only the first are read. */
export function isOneFact(tag: string): boolean {
  return !isRepeatable(tag) || tag === "046" || tag === "548";
}

/** The edits of both sides. A field that both wrote is among theirs alone. */
export function editsOf([base, yours, theirs]: Sides<readonly Field[]>): [Edits, Edits] {
  const [own, other] = [compare(base, yours), compare(base, theirs)];
  const alike = equalsIn(other.added, own.added);
  // What both corrected alike is settled first, or a further field of one might be taken for the correction.
  const goneForBoth = [...own.replaced.keys()].filter((field) => other.replaced.has(field));
  const settled = new Set(pairUp(goneForBoth, [...alike.values()]).keys());
  const common = new Set([...alike.keys(), ...alike.values()]);
  const withPairs = ({ replaced, added, kept }: Edits): Edits => {
    const gone = [...replaced.keys()].filter((field) => !settled.has(field));
    const pairs = pairUp(
      gone,
      added.filter((field) => !common.has(field)),
    );
    const successors = new Set(pairs.values());
    return {
      replaced: new Map([...replaced, ...pairs]),
      added: added.filter((field) => !successors.has(field) && !alike.has(field)),
      kept,
    };
  };
  return [withPairs(own), withPairs(other)];
}

function compare(base: readonly Field[], edited: readonly Field[]): Edits {
  const kept = equalsIn(base, edited);
  const staying = new Set(kept.values());
  return {
    replaced: new Map(base.flatMap((field) => (staying.has(field) ? [] : [[field, undefined]]))),
    added: edited.filter((field) => !kept.has(field)),
    kept,
  };
}

/** For each of `fields` that has one, an equal field in `pool`. None is given twice. */
function equalsIn(pool: readonly Field[], fields: readonly Field[]): Map<Field, Field> {
  const unclaimed = groupBy(pool, fieldText);
  const equals = new Map<Field, Field>();
  for (const field of fields) {
    const equal = unclaimed.get(fieldText(field))?.shift();
    if (equal) equals.set(field, equal);
  }
  return equals;
}

/** Says which new field is a version of which old one, the most alike first. */
function pairUp(gone: readonly Field[], come: readonly Field[]): Map<Field, Field> {
  const pairs = new Map<Field, Field>();
  if (gone.length * come.length > MAX_COMPARED) return pairs;
  const words = new Map([...gone, ...come].map((field) => [field, wordsOf(field)]));
  const candidates = gone.flatMap((old) =>
    come
      .filter((field) => slotOf(field.tag) === slotOf(old.tag))
      .map((field) => ({ old, field, share: shareOf(words.get(old), words.get(field)) }))
      .filter(({ share }) => share >= MIN_LIKENESS || isOneFact(old.tag)),
  );
  const taken = new Set<Field>();
  for (const { old, field } of candidates.sort((one, other) => other.share - one.share)) {
    if (pairs.has(old) || taken.has(field)) continue;
    pairs.set(old, field);
    taken.add(field);
  }
  return pairs;
}

function wordsOf(field: Field): Set<string> {
  const text = fieldText(field)
    .slice(4)
    .replace(/^..(?=\$)|\$./g, " ");
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));
}

function shareOf(one = new Set<string>(), other = new Set<string>()): number {
  const shared = [...one].filter((word) => other.has(word)).length;
  return shared / Math.max(1, one.size + other.size - shared);
}
