import type { Withdrawal } from "../../../marc/decoding/format.js";
import { controlValue, type MarcRecord, withLeaderCode } from "../../../marc/record.js";
import { formatOf } from "../../../rules/fields/field-context.js";
import { isDeleted } from "../../../rules/records/authority.js";
import { identifierKey, sourceOf } from "../../../rules/records/identifiers.js";
import { numberKey } from "../../../rules/works/derive-work.js";
import type { Queryable } from "../../db/queryable.js";
import { uniqueKey } from "../../rows/indexable.js";
import { RECORD_COLUMNS, type RecordRow, toStoredRecord } from "../../rows/stored-record.js";

/** A datestamp is in UTC and an 005 in local time, so they can only be compared by the day. */
const DAY_DIGITS = 8;

/**
 * The held records that a withdrawal may mean: those with its number. A header does not say whose
 * number it is, or of what kind of record, but a `neighbour` in the same response does, or else the `source` of the file.
 */
export async function findWithdrawn(
  database: Queryable,
  { controlNumber, agency: knownAgency }: Withdrawal,
  neighbour: MarcRecord | undefined,
  source: string | undefined,
): Promise<MarcRecord[]> {
  const agency = knownAgency ?? ((neighbour && sourceOf(neighbour)) ?? source)?.toLowerCase();
  const { rows } = await database.query<RecordRow>({
    name: "records-withdrawn",
    text: `select ${RECORD_COLUMNS} from records a
            where agency = coalesce($4, agency) and lower(replace(control_number, ' ', '')) = $3
              and id in (select authority_id from identifiers where identifier = $1
                         union select record_id from record_numbers where number = $2)`,
    values: [
      uniqueKey(identifierKey(controlNumber)),
      uniqueKey(numberKey(controlNumber)),
      numberKey(controlNumber),
      agency,
    ],
  });
  return rows
    .map((row) => toStoredRecord(row).record)
    .filter((record) => !neighbour || formatOf(record) === formatOf(neighbour));
}

/** The record as a deletion, or undefined if it has changed since it was withdrawn. */
export function asDeletion(record: MarcRecord, { stamp }: Withdrawal): MarcRecord | undefined {
  const changedOn = controlValue(record, "005")?.slice(0, DAY_DIGITS);
  if (stamp && changedOn && dayNumber(changedOn) > dayNumber(stamp) + 1) return undefined;
  return isDeleted(record) ? record : withLeaderCode(record, 5, "d");
}

function dayNumber(stamp: string): number {
  return Date.parse(stamp.replace(/^(\d{4})(\d\d)(\d\d).*/, "$1-$2-$3")) / 86_400_000;
}
