import type { Field, Subfield } from "../../../marc/record.js";
import { isDataField } from "../../../marc/record.js";

/** What two people started from, and what each of them made of it. */
export type Sides<T> = readonly [base: T, yours: T, theirs: T];

/**
 * A field with the changes of both sides. Undefined if they changed the same subfield or position in
 * different ways, or if each added or removed other subfields.
 */
export function mergeField(fields: Sides<Field>): Field | undefined {
  const tag = changedOf(map(fields, (field) => field.tag));
  if (tag === undefined) return undefined;
  const [base, yours, theirs] = fields;
  if (!isDataField(base) || !isDataField(yours) || !isDataField(theirs)) {
    const value = mergePositions(map(fields, (field) => (isDataField(field) ? "" : field.value)));
    return value === undefined ? undefined : { tag, value };
  }
  const sides = [base, yours, theirs] as const;
  const indicator1 = changedOf(map(sides, (field) => field.indicator1));
  const indicator2 = changedOf(map(sides, (field) => field.indicator2));
  const subfields = mergeSubfields(map(sides, (field) => field.subfields));
  return (
    (indicator1 && indicator2 && subfields && { tag, indicator1, indicator2, subfields }) ||
    undefined
  );
}

/** The text of the side that changed it. Undefined if both did, and not alike. */
export function changedOf([base, yours, theirs]: Sides<string>): string | undefined {
  if (yours === base || yours === theirs) return theirs;
  return theirs === base ? yours : undefined;
}

function map<From, To>([base, yours, theirs]: Sides<From>, read: (side: From) => To): Sides<To> {
  return [read(base), read(yours), read(theirs)];
}

function mergePositions(values: Sides<string>): string | undefined {
  const [base] = values;
  const hasPositions = base.length >= 24 && values.every(({ length }) => length === base.length);
  if (!hasPositions) return changedOf(values);
  return joined(base.split("").map((_, at) => changedOf(map(values, (value) => value.charAt(at)))));
}

function mergeSubfields(lists: Sides<readonly Subfield[]>): Subfield[] | undefined {
  const sides = map(lists, byKey);
  const [base, yours, theirs] = sides;
  const orders = map(sides, (side) => [...side.keys()].join("\x1f"));
  const order = changedOf(orders);
  if (order === undefined) return undefined;
  const kept = order === orders[1] ? yours : theirs;
  const losesWords = [...base].some(
    ([key, { value }]) =>
      !kept.has(key) &&
      [yours, theirs].some(
        (side) => piecesOf(side.get(key)?.value ?? value)[1] !== piecesOf(value)[1],
      ),
  );
  if (losesWords) return undefined;
  const merged: Subfield[] = [];
  for (const [key, { code }] of kept) {
    const old = base.get(key)?.value ?? "";
    const value = mergeText(map(sides, (side) => side.get(key)?.value ?? old));
    if (value === undefined) return undefined;
    merged.push({ code, value });
  }
  return merged;
}

/** A subfield is known by its code, and by which of those with that code it is. */
function byKey(subfields: readonly Subfield[]): Map<string, Subfield> {
  const counts = new Map<string, number>();
  return new Map(
    subfields.map((subfield) => {
      counts.set(subfield.code, (counts.get(subfield.code) ?? 0) + 1);
      return [`${subfield.code} ${counts.get(subfield.code)}`, subfield];
    }),
  );
}

// Adding a place changes the marks around the date. That must not count as a change of the date.
function mergeText(texts: Sides<string>): string | undefined {
  if (texts[0] === "") return changedOf(texts);
  const pieces = map(texts, piecesOf);
  return joined(([0, 1, 2] as const).map((at) => changedOf(map(pieces, (side) => side[at]))));
}

function piecesOf(text: string): [opening: string, words: string, closing: string] {
  const start = text.startsWith("(") ? 1 : 0;
  let end = text.length;
  while (end > start && " :;,.)".includes(text.charAt(end - 1))) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

function joined(pieces: readonly (string | undefined)[]): string | undefined {
  return pieces.includes(undefined) ? undefined : pieces.join("");
}
