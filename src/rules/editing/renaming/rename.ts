import {
  type DataField,
  dataFields,
  type MarcRecord,
  subfieldValue,
} from "../../../marc/record.js";
import { isSeeFromTag, mainField } from "../../fields/heading-fields.js";
import { haveSameName } from "../../headings/keys.js";
import { nacoKey } from "../../records/naco.js";
import { withFieldReplaced, withFieldsRemoved, withoutSubfields } from "../fields.js";

/** After a change of heading, the former one is a variant, and the new one no longer is. */
export function keepFormerHeading(record: MarcRecord, before: MarcRecord): MarcRecord {
  const [heading, former] = [mainField(record), mainField(before)];
  if (!heading || !former || nacoKey(heading) === nacoKey(former)) return record;
  return withFormerHeading(withoutHeadingAsVariant(record), former);
}

export function withoutHeadingAsVariant(record: MarcRecord): MarcRecord {
  const heading = mainField(record);
  const isPromoted = (variant: DataField): boolean =>
    heading !== undefined && nacoKey(variant) === nacoKey(heading);
  return withFieldsRemoved(record, variantsOf(record).filter(isPromoted));
}

/** Traces `former` with `$w/2 e`, which is what lets links that still use that name find the record. */
export function withFormerHeading(record: MarcRecord, former: DataField): MarcRecord {
  const traced = variantsOf(record).find(
    (variant) => nacoKey(variant) === nacoKey(former) && haveSameName(variant, former),
  );
  const control = (subfieldValue(traced, "w") ?? "").padEnd(3, "n");
  const { subfields } = withoutSubfields(traced ?? former, traced ? "w" : "w0126");
  const linkage = subfields.filter(({ code }) => code === "6");
  return withFieldReplaced(record, traced, {
    ...(traced ?? { ...former, tag: `4${former.tag.slice(1)}` }),
    subfields: [
      ...linkage,
      { code: "w", value: `${control.slice(0, 2)}e${control.slice(3)}` },
      ...subfields.filter(({ code }) => code !== "6"),
    ],
  });
}

export function variantsOf(record: MarcRecord): DataField[] {
  return dataFields(record, "4").filter(({ tag }) => isSeeFromTag(tag));
}
