import { matchKey } from "../../rules/headings/keys.js";
import { citedInField } from "../../rules/resolve/cited-heading.js";
import type { VerdictStatus } from "../../rules/resolve/verdict.js";
import type { Queryable } from "../db/queryable.js";
import { findAuthorities } from "../read/authorities.js";
import {
  fieldAt,
  RECORD_COLUMNS_ONCE,
  type RepeatedRow,
  withRecords,
} from "../rows/stored-record.js";
import type { Finding, FindingKind } from "./finding.js";

type Fault = Exclude<VerdictStatus, "AUTHORIZED">;

const KINDS: Readonly<Record<Fault, FindingKind>> = {
  VARIANT: "WORK_HEADING_VARIANT",
  REPLACED: "WORK_HEADING_REPLACED",
  SPLIT: "WORK_HEADING_REPLACED",
  CONTRADICTED: "WORK_HEADING_CONTRADICTED",
  AMBIGUOUS: "WORK_HEADING_UNKNOWN",
  NOT_FOUND: "WORK_HEADING_UNKNOWN",
};

/**
 * The headings that are not authorized ones, in these works. A heading that
 * several records have as their own is none of them: it is right, whichever of those files is meant.
 * Nor can the record of one thesaurus say what the right form is in another.
 */
export async function findUnauthorizedHeadings(
  database: Queryable,
  ids: readonly number[],
): Promise<Finding[]> {
  const { rows } = await database.query<
    RepeatedRow & { position: number; verdict: Fault; other_id: number | null }
  >(
    `select position, verdict, other_id, ${RECORD_COLUMNS_ONCE}
       from (select record_id, position, verdict, case count(*) when 1 then min(authority_id) end as other_id
               from work_links
              where record_id = any($1) and verdict <> 'AUTHORIZED' and (verdict <> 'AMBIGUOUS' or authority_id is null)
                and (verdict = 'CONTRADICTED' or not is_of_other_thesaurus)
              group by record_id, position, verdict) link
            join records a on a.id = record_id`,
    [ids],
  );
  const others = await findAuthorities(
    database,
    rows.map((row) => row.other_id ?? 0),
  );
  return withRecords(rows).map(({ row: { position, verdict }, stored: holder }, at) => {
    const { readings } = citedInField(fieldAt(holder, position), holder.record);
    const isLacking = verdict === "NOT_FOUND";
    // A name without a record is one name, whatever title or subdivisions follow it.
    const nameKey = matchKey(readings.at(isLacking ? -1 : 0)?.text ?? "");
    return { kind: KINDS[verdict], holder, position, other: others[at], nameKey, isLacking };
  });
}
