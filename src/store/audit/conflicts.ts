import { type DataField, dataFields, type MarcRecord } from "../../marc/record.js";
import { keyText } from "../../rules/fields/elements.js";
import { isSeeFromTag, mainField } from "../../rules/fields/heading-fields.js";
import { matchKey } from "../../rules/headings/keys.js";
import { isReferenceRecord } from "../../rules/records/authority.js";
import { areInOneFile, nacoKey } from "../../rules/records/naco.js";
import type { Queryable } from "../db/queryable.js";
import { uniqueKey } from "../rows/indexable.js";
import {
  fieldAt,
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

/** A name of the record in hand that equals a name of another, where at least one is a heading. */
export interface Clash {
  readonly field: DataField;
  readonly other: StoredRecord;
  readonly isWithHeading: boolean;
}

/** By the NACO rules, within one file of names. `ownIds` are not counted as other records. */
export async function findClashes(
  database: Queryable,
  record: MarcRecord,
  ownIds: readonly number[],
): Promise<Clash[]> {
  const heading = mainField(record);
  if (!heading) return [];
  const names = [heading, ...dataFields(record, "4").filter(({ tag }) => isSeeFromTag(tag))];
  const keys = names.map(nacoKey);
  const { rows } = await database.query<RecordRow & { position: number; role: string }>(
    `select h.position, h.role, ${RECORD_COLUMNS}
       from headings h join records a on a.id = h.authority_id
      where (h.role = 'HEADING' and h.naco_key = any($1) or h.role = 'SEE_FROM' and h.match_key = $2)
        and a.id <> all($3)
      order by h.role, a.id`,
    [keys.map(uniqueKey), uniqueKey(matchKey(keyText(heading))), ownIds],
  );
  return rows.flatMap((row) => {
    const other = toStoredRecord(row);
    const isWithHeading = row.role === "HEADING";
    const otherKey = nacoKeyAt(other, row.position);
    return names
      .filter((field, at) => keys[at] === otherKey && (isWithHeading || field === heading))
      .filter((field) => mustDiffer(record, field === heading, other.record, isWithHeading))
      .map((field) => ({ field, other, isWithHeading }));
  });
}

function nacoKeyAt(holder: StoredRecord, position: number): string {
  return nacoKey(fieldAt(holder, position));
}

/** The heading of a reference record is meant to be another record's variant. */
export function mustDiffer(
  one: MarcRecord,
  isHeading: boolean,
  other: MarcRecord,
  isOtherHeading: boolean,
): boolean {
  const isTraced = isHeading !== isOtherHeading && isReferenceRecord(isHeading ? one : other);
  return !isTraced && areInOneFile(one, other);
}
