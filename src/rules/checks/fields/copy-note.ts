import { phrase } from "../../../languages/phrase.js";
import type { DataField } from "../../../marc/record.js";
import { copyNoteOf, punctuateCopyNote } from "../../works/copy-note.js";
import { correctionsBetween, type Reason } from "../correction.js";
import type { FieldDefinition } from "../definition.js";

const CLOSING_MARK: Reason = ["CLOSING_MARK", phrase("copyNoteClosingMark")];

export const COPY_NOTE: FieldDefinition = {
  indicator1: " ",
  indicator2: " ",
  repeatable: "abcde8",
  notRepeatable: "356",
  required: "",
  rules: [
    (field: DataField) => correctionsBetween(field, punctuateCopyNote(field), () => CLOSING_MARK),
  ],
  display: (field) => copyNoteOf(field).display,
  punctuate: punctuateCopyNote,
};
