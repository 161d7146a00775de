import { formatField } from "../../marc/field-text.js";
import type { ReportEntry } from "../../operations/link/link.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { controlText } from "../../rules/records/identifiers.js";
import { linkTo } from "../../rules/resolve/record-number.js";
import { titleOf } from "../../rules/works/work.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { csvLine, csvOpening } from "./csv.js";

export const REPORT_OPENING = csvOpening([
  "file",
  "position",
  "record",
  "title",
  "before",
  "after",
  "outcome",
  "candidates",
  "note",
]);

export function reportLine(entry: ReportEntry): string {
  const { file, position, record, before, after, outcome, candidates, cause } = entry;
  return csvLine([
    file,
    position.record,
    record && controlText(record, "001"),
    record && titleOf(record),
    before,
    after,
    outcome,
    listCandidates(candidates),
    cause,
  ]);
}

/** Each on a line of its own, as a field that can be pasted into a record. */
export function listCandidates(candidates: readonly StoredRecord[]): string {
  return candidates
    .map((one) => {
      const heading = mainField(one.record);
      return `${heading ? formatField(heading) : ""}$0${linkTo(one)}`;
    })
    .join("\n");
}
