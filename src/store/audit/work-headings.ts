import { isDeleted } from "../../rules/records/authority.js";
import { citedInField, withoutTitleLast } from "../../rules/resolve/cited-heading.js";
import type { Verdict } from "../../rules/resolve/verdict.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import type { Queryable } from "../db/queryable.js";
import { resolveAll } from "../read/resolve.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";
import type { Finding } from "./finding.js";

/** The headings that are not authorized ones, in the works whose ids are within the bounds. */
export async function findUnauthorizedHeadings(
  database: Queryable,
  bounds: readonly [number, number],
): Promise<Finding[]> {
  const { rows } = await database.query<RecordRow>(
    `select ${RECORD_COLUMNS} from works join records a on a.id = record_id where record_id between $1 and $2`,
    [...bounds],
  );
  const citations = rows
    .map(toStoredRecord)
    .flatMap((holder) => citedMeetings(holder.record).map((cited) => ({ holder, ...cited })));
  const verdicts = await resolveAll(
    database,
    citations.map(({ field, holder }) => citedInField(field, holder.record)).map(withoutTitleLast),
  );
  return citations.flatMap(({ holder, position }, at) => {
    const fault = faultOf(verdicts[at] as Verdict<StoredRecord>);
    return fault ? { ...fault, holder, position } : [];
  });
}

function faultOf({
  status,
  found,
  numbered,
}: Verdict<StoredRecord>): Pick<Finding, "kind" | "other"> | undefined {
  const other = found.length === 1 ? found[0]?.authority : undefined;
  if (status === "REPLACED") return { kind: "WORK_HEADING_REPLACED", other };
  // The work is listed under the record of its $0, so that is the heading it should have.
  if (
    numbered &&
    !isDeleted(numbered.record) &&
    !found.some(({ authority }) => authority.id === numbered.id)
  ) {
    return { kind: "WORK_HEADING_VARIANT", other: numbered };
  }
  if (status === "AUTHORIZED") return undefined;
  return { kind: other ? "WORK_HEADING_VARIANT" : "WORK_HEADING_UNKNOWN", other };
}
