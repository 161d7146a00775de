import {
  dataFields,
  type Field,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../marc/record.js";
import { displayValue, displayValues } from "../text.js";

export type NoteKind = "HISTORY" | "GENERAL" | "DELETION";

export interface Note {
  readonly kind: NoteKind;
  readonly text: string;
  readonly uris: readonly string[];
}

/** A publication or site that the cataloguer consulted (670). */
export interface Citation {
  readonly citation: string | undefined;
  readonly information: string | undefined;
  readonly uris: readonly string[];
}

const PUBLIC_NOTES = new Map<string, { kind: NoteKind; codes: string }>([
  ["678", { kind: "HISTORY", codes: "ab" }],
  ["680", { kind: "GENERAL", codes: "ai" }],
  ["682", { kind: "DELETION", codes: "ai" }],
]);

export function publicNotes(record: MarcRecord): Note[] {
  return dataFields(record).flatMap((field) => {
    const definition = PUBLIC_NOTES.get(field.tag);
    const text = definition && displayValue(field, definition.codes);
    return definition && text
      ? { kind: definition.kind, text, uris: displayValues(field, "u") }
      : [];
  });
}

export function citations(record: MarcRecord): Citation[] {
  return dataFields(record, "670").map((field) => ({
    citation: displayValue(field, "a"),
    information: displayValue(field, "b"),
    uris: displayValues(field, "u"),
  }));
}

export function withoutStaffNotes(record: MarcRecord): MarcRecord {
  const fields = record.fields.filter((field) => !isStaffNote(field));
  return { leader: record.leader, fields };
}

// An 880 is the same note in another script.
function isStaffNote(field: Field): boolean {
  if (field.tag !== "880" || !isDataField(field)) return field.tag === "667";
  return subfieldValue(field, "6")?.trim().startsWith("667") ?? false;
}
