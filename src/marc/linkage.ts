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

/** The 880s of a field, or the field of an 880. */
export function partnersOf(field: DataField, record: MarcRecord): DataField[] {
  const own = linkageOf(field);
  if (!own || own.occurrence === 0) return [];
  return dataFields(record, own.tag).filter((other) => {
    const theirs = linkageOf(other);
    return other !== field && theirs?.tag === field.tag && theirs.occurrence === own.occurrence;
  });
}
