import { formatField } from "../../../marc/field-text.js";
import type { DataField, MarcRecord, Subfield } from "../../../marc/record.js";
import { isDataField } from "../../../marc/record.js";
import { contextOf } from "../../fields/field-context.js";
import { mainField } from "../../fields/heading-fields.js";
import { inputOf } from "../../headings/building/take-apart.js";
import { headingOf } from "../../headings/heading.js";
import { haveSameName } from "../../headings/keys.js";
import { withFieldReplaced, withFields } from "../fields.js";
import { changedOf, mergeField } from "../three-way/field.js";
import { buildInPlaceOf } from "../under-body.js";

/** Puts a heading that was built from parts in the place of the record's. Its `$0`s and its tie to another script stay. */
export function withHeading(record: MarcRecord, built: DataField): MarcRecord {
  const former = mainField(record);
  if (!former) return withFields(record, [built]);
  const isControl = ({ code }: Subfield): boolean => /\d/.test(code);
  const words = { ...former, subfields: former.subfields.filter((one) => !isControl(one)) };
  const parts = inputOf(headingOf(former, contextOf(record)));
  const heading = parts ? withChanges(words, buildInPlaceOf(former, parts), built) : built;
  if (formatField(heading) === formatField(words)) return record;
  const start = former.subfields.findIndex((one) => !isControl(one));
  const subfields = [
    ...former.subfields.slice(0, start),
    ...heading.subfields,
    ...former.subfields.slice(start).filter(isControl),
  ];
  return withFieldReplaced(record, former, { ...heading, subfields });
}

/**
 * Building a heading from its own parts may give other indicators and marks than its cataloguer chose. So only
 * what differs between that `rebuilt` heading and the new one is changed.
 */
function withChanges(stored: DataField, rebuilt: DataField, built: DataField): DataField {
  const merged = mergeField([rebuilt, built, stored]);
  if (merged && isDataField(merged) && haveSameName(merged, built)) return merged;
  if (built.tag !== stored.tag) return built;
  const indicator = (name: "indicator1" | "indicator2"): string =>
    changedOf([rebuilt[name], built[name], stored[name]]) ?? built[name];
  return { ...built, indicator1: indicator("indicator1"), indicator2: indicator("indicator2") };
}
