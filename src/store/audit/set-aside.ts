import type { Queryable } from "../db/queryable.js";
import type { Finding, SetAside } from "./finding.js";

function rowOf({ holder, position, kind, other }: Finding): object {
  return {
    record_id: holder.id,
    position,
    kind,
    version: holder.version,
    other_id: other?.id,
    other_version: other?.version,
  };
}

const GIVEN = "json_populate_recordset(null::set_aside_findings, $1)";

/** The same findings, each with what a cataloguer has said of it. */
export async function withSetAside(
  database: Queryable,
  findings: readonly Finding[],
): Promise<Finding[]> {
  if (findings.length === 0) return [];
  const { rows } = await database.query<SetAside & { at: number }>(
    `select given.ordinality::integer - 1 as at, kept.reason, kept.editor, kept.saved_at as "savedAt"
       from ${GIVEN} with ordinality as given join set_aside_findings kept using (record_id, position, kind, version)
      where (kept.other_id, kept.other_version) is not distinct from (given.other_id, given.other_version)`,
    [JSON.stringify(findings.map(rowOf))],
  );
  const said = new Map(rows.map(({ at, ...setAside }) => [at, setAside]));
  return findings.map((finding, at) => ({ ...finding, setAside: said.get(at) }));
}

/** A field has one row at most, which the next judgement of it replaces. */
export async function saveSetAside(
  database: Queryable,
  findings: readonly Finding[],
  { reason, editor }: Omit<SetAside, "savedAt">,
): Promise<void> {
  await database.query(
    `insert into set_aside_findings (record_id, position, kind, version, other_id, other_version, reason, editor)
     select record_id, position, kind, version, other_id, other_version, $2, $3 from ${GIVEN}
     on conflict (record_id, position) do update
     set (kind, version, other_id, other_version, reason, editor, saved_at)
       = (excluded.kind, excluded.version, excluded.other_id, excluded.other_version, $2, $3, excluded.saved_at)`,
    [JSON.stringify(findings.map(rowOf)), reason, editor],
  );
}

export async function removeSetAside(
  database: Queryable,
  findings: readonly Finding[],
): Promise<void> {
  await database.query(
    `delete from set_aside_findings where (record_id, position) in (select record_id, position from ${GIVEN})`,
    [JSON.stringify(findings.map(rowOf))],
  );
}
