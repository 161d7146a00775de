import { groupBy } from "./group-by.js";
import {
  type DataField,
  dataFields,
  type Field,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "./record.js";

/** What `$6` says: the field's partner in another script. */
export interface Linkage {
  readonly tag: string;
  /** Shared by the partners. 0 means that there is none. */
  readonly occurrence: number;
}

export function linkageOf(field: DataField): Linkage | undefined {
  const [, tag, occurrence] = /^\W*(\d{3})-(\d+)/.exec(subfieldValue(field, "6") ?? "") ?? [];
  return tag === undefined ? undefined : { tag, occurrence: Number(occurrence) };
}

/** The tag whose rules a field follows. For an 880, that of the field which it stands for. */
export function ruleTag(field: Field): string {
  return (field.tag === "880" && isDataField(field) && linkageOf(field)?.tag) || field.tag;
}

/** A field has one for each script. With more, a faulty record would link everything to everything. */
const MAX_PARTNERS = 50;
const linkedFields = new WeakMap<readonly Field[], Map<string, DataField[]>>();

/** The 880s of a field, or the field of an 880. */
export function partnersOf(field: DataField, record: MarcRecord): DataField[] {
  const own = linkageOf(field);
  if (!own || own.occurrence === 0) return [];
  const linked = linkedFields.get(record.fields) ?? groupBy(dataFields(record), describeLink);
  linkedFields.set(record.fields, linked);
  return (linked.get(`${own.tag} ${field.tag} ${own.occurrence}`) ?? [])
    .slice(0, MAX_PARTNERS)
    .filter((other) => other !== field);
}

function describeLink(field: DataField): string {
  const linkage = linkageOf(field);
  return linkage ? `${field.tag} ${linkage.tag} ${linkage.occurrence}` : "";
}
