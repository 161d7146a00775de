import { MarcError, quote } from "../errors.js";
import { type Field, isControlTag, isDataField, isTag, type Subfield } from "../record.js";
import type { Warn } from "./format.js";

/** Headings, titles and 087. Damage in one of these puts the record in doubt; elsewhere it is a warning. */
const VITAL_TAG = /^(?:[14-8]11|087|1[135]0|151|200|245|710)$/;

/** Throws if the field is vital, and otherwise warns of the damage and says what was done about it. */
export function tolerate(
  tag: string,
  damage: string,
  remedy: string,
  text: string,
  warn: Warn,
): void {
  if (VITAL_TAG.test(tag)) throw new MarcError(`field ${tag} has ${damage}: ${quote(text)}`);
  warn(`field ${tag} has ${damage}; ${remedy}`, { text });
}

/** Undefined for a field that is left out. A tag that may be a heading's or a number's puts the record in doubt. */
export function usableTag(written: string, warn: Warn): string | undefined {
  const tag = written.trim();
  if (isTag(tag)) return tag;
  if (/11|^\d?$/.test(tag))
    throw new MarcError(`the tag ${quote(tag)} is not three digits or letters`);
  warn("a tag is not three digits or letters; left its field out", { text: tag });
  return undefined;
}

/** For the formats that name each part of a field, and so can give any of them any length. */
export function usableDataField(
  tag: string,
  indicators: readonly (string | undefined)[],
  subfields: readonly Subfield[],
  warn: Warn,
): Field {
  for (const { code } of subfields) {
    if (code.length !== 1)
      tolerate(tag, "a subfield code that is not one character", "kept it", code, warn);
  }
  const [indicator1 = " ", indicator2 = " "] = indicators.map((indicator) => {
    if (!indicator || indicator.length === 1) return indicator || " ";
    warn(`field ${tag} has an indicator that is not one character; took it as blank`, {
      text: indicator,
    });
    return " ";
  });
  return { tag, indicator1, indicator2, subfields };
}

/** A field with text and no subfields is kept like a control field, so that it is exported as it came. */
export function fieldWithoutSubfields(tag: string, text: string, warn: Warn): Field {
  tolerate(tag, "text but no subfields", "kept it, unread", text, warn);
  return { tag, value: text };
}

/**
 * ISO 2709 and line formats do not say which kind a field is. Tags 00X are control fields, and so
 * is a local tag with letters and no subfields, such as Aleph's FMT.
 */
export function readsAsControlField(tag: string, hasSubfields: boolean): boolean {
  return isControlTag(tag) || (!hasSubfields && /\D/.test(tag));
}

/** For writers of those formats: throws if the field would be read back as something else. */
export function checkShape(field: Field, reserved = ""): void {
  const isData = isDataField(field);
  if (!isData && field.value.trim().length > 2 && !VITAL_TAG.test(field.tag)) return;
  if (readsAsControlField(field.tag, isData && field.subfields.length > 0) === isData) {
    throw new MarcError(`field ${field.tag} cannot be a ${isData ? "data" : "control"} field`);
  }
  if (!isData) return;
  const marks = [field.indicator1, field.indicator2, ...field.subfields.map(({ code }) => code)];
  const odd = marks.find(
    (mark) => mark.length !== 1 || mark < " " || mark > "~" || reserved.includes(mark),
  );
  if (odd !== undefined) {
    throw new MarcError(`field ${field.tag} has ${quote(odd)} as an indicator or subfield code`);
  }
}
