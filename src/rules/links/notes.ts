import type { Phrase } from "../../languages/phrase.js";
import { phrase, verbatim } from "../../languages/phrase.js";
import { ruleTag } from "../../marc/linkage.js";
import { type DataField, dataFields, type MarcRecord } from "../../marc/record.js";
import { withoutSeparator, withoutStop } from "../headings/marks.js";
import { displayText, displayValue, displayValues } from "../text/display-text.js";

export type NoteKind =
  | "SEE"
  | "SEE_ALSO"
  | "NAME_HISTORY"
  | "EXPLANATION"
  | "HISTORY"
  | "GENERAL"
  | "DELETION"
  | "EQUIVALENCE";

export interface Note {
  readonly field: DataField;
  readonly kind: NoteKind;
  readonly text: Phrase;
  /** The headings that the note leads to. */
  readonly headings: readonly string[];
  readonly uris: readonly string[];
}

/** A publication or site that the cataloguer consulted (670). */
export interface Citation {
  readonly field: DataField;
  readonly citation: string | undefined;
  readonly information: string | undefined;
  readonly uris: readonly string[];
}

interface NoteDefinition {
  readonly kind: NoteKind;
  /** The subfields that are shown, in stored order. */
  readonly shown: string;
  /** The subfield that holds a heading. A `$t` continues it. */
  readonly heading?: string;
  /** A display constant: generated, never stored. */
  readonly prefix?: Phrase;
}

const PUBLIC_NOTES: Readonly<Record<string, NoteDefinition>> = {
  "260": { kind: "SEE", shown: "ai", heading: "a", prefix: phrase("see") },
  "360": { kind: "SEE_ALSO", shown: "ai", heading: "a", prefix: phrase("seeAlso") },
  "663": { kind: "SEE_ALSO", shown: "abt", heading: "b" },
  "664": { kind: "SEE", shown: "abt", heading: "b" },
  "665": { kind: "NAME_HISTORY", shown: "a" },
  "666": { kind: "EXPLANATION", shown: "a" },
  "678": { kind: "HISTORY", shown: "ab" },
  "680": { kind: "GENERAL", shown: "ai", heading: "a" },
  "682": { kind: "DELETION", shown: "ai", heading: "a" },
  "788": { kind: "EQUIVALENCE", shown: "ai", heading: "a" },
};

export function publicNotes(record: MarcRecord): Note[] {
  return dataFields(record).flatMap((field) => {
    const definition = PUBLIC_NOTES[ruleTag(field)];
    const text = definition && displayValue(field, definition.shown);
    if (!definition || !text) return [];
    const { kind, prefix, heading } = definition;
    return {
      field,
      kind,
      text: prefix ? phrase("leadIn", prefix, text) : verbatim(text),
      headings: headingsIn(field, heading),
      uris: displayValues(field, "u"),
    };
  });
}

function headingsIn(field: DataField, headingCode: string | undefined): string[] {
  const headings: string[] = [];
  for (const { code, value } of field.subfields) {
    if (code === headingCode) headings.push(value);
    else if (code === "t" && headings.length > 0) headings.push(`${headings.pop()} ${value}`);
  }
  return headings.map((heading) => withoutStop(withoutSeparator(displayText(heading))));
}

export function citations(record: MarcRecord): Citation[] {
  return dataFields(record, "670").map((field) => ({
    field,
    citation: displayValue(field, "a"),
    information: displayValue(field, "b"),
    uris: displayValues(field, "u"),
  }));
}
