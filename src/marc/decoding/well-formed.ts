import { MarcError, quote } from "../errors.js";
import { type Field, isControlTag, isDataField, isTag, LEADER_LENGTH } from "../record.js";

export function checkedLeader(leader: string | undefined): string {
  if (leader === undefined) throw new MarcError("the record has no leader");
  if (leader.length === LEADER_LENGTH) return leader;
  // Indentation around it, or the final blank of a UNIMARC leader lost to an editor.
  const trimmed = leader.trim().replace(/(?<=^.{20}450)$/, " ");
  if (trimmed.length === LEADER_LENGTH) return trimmed;
  throw new MarcError(`the leader has ${leader.length} characters, not ${LEADER_LENGTH}`);
}

export function checkedTag(tag: string): string {
  if (!isTag(tag)) throw new MarcError(`the tag ${quote(tag)} is not three digits or letters`);
  return tag;
}

export function checkedCode(code: string, tag: string): string {
  if (code.length === 1) return code;
  throw new MarcError(`field ${tag} has the subfield code ${quote(code)}, not one character`);
}

export function checkedIndicator(indicator: string | undefined, tag: string): string {
  if (!indicator || indicator.length === 1) return indicator || " ";
  throw new MarcError(`field ${tag} has the indicator ${quote(indicator)}, not one character`);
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
  if (readsAsControlField(field.tag, isData && field.subfields.length > 0) === isData) {
    throw new MarcError(`field ${field.tag} cannot be a ${isData ? "data" : "control"} field`);
  }
  if (!isData) return;
  const marks = [field.indicator1, field.indicator2, ...field.subfields.map(({ code }) => code)];
  const odd = marks.find((mark) => mark < " " || mark > "~" || reserved.includes(mark));
  if (odd !== undefined) {
    throw new MarcError(`field ${field.tag} has ${quote(odd)} as an indicator or subfield code`);
  }
}
