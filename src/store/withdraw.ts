import type { Pool } from "pg";
import type { Withdrawal } from "../marc/format.js";
import { controlValue, type MarcRecord, withLeaderCode } from "../marc/record.js";
import { isDeleted } from "../rules/records/authority.js";
import { identifierKey, RANKS } from "../rules/records/identifiers.js";
import { equalityKey } from "./indexable.js";
import { RECORD_COLUMNS, type RecordRow, toStoredRecord } from "./stored-record.js";

/** A datestamp is in UTC and an 005 in local time, so they can only be compared by the day. */
const DAY_DIGITS = 8;

/** The held records that a withdrawal may mean: those with its number, of `agency` if that is known. */
export async function recordsWithdrawn(
  pool: Pool,
  { controlNumber }: Withdrawal,
  agency: string | undefined,
): Promise<MarcRecord[]> {
  const { rows } = await pool.query<RecordRow>({
    name: "records-withdrawn",
    text: `select ${RECORD_COLUMNS} from identifiers i join records a on a.id = i.authority_id
            where i.identifier = $1 and i.rank = $2 and a.agency = coalesce($3, a.agency)`,
    values: [equalityKey(identifierKey(controlNumber)), RANKS.own, agency],
  });
  return rows.map((row) => toStoredRecord(row).record);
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
