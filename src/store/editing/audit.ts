import type { DataField } from "../../marc/record.js";
import { contradictedLinks } from "../../rules/editing/contradictions.js";
import { keyText } from "../../rules/headings/heading.js";
import { matchKey } from "../../rules/keys.js";
import { targetOf } from "../../rules/links/references.js";
import { holdsHeading, isDeleted } from "../../rules/records/authority.js";
import { headingsWithKey } from "../find-by-key.js";
import { linksOf } from "../find-links.js";
import type { Queryable } from "../queryable.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../stored-record.js";
import { unauthorizedHeadings } from "../works/audit-works.js";
import { mustDiffer, nacoKeyAt } from "./conflicts.js";

export type FindingKind =
  | "HEADING_CONFLICT"
  | "VARIANT_CONFLICT"
  | "LINK_TO_NOTHING"
  | "LINK_TO_DELETED"
  | "CONTRADICTORY_LINKS"
  | "WORK_HEADING_VARIANT"
  | "WORK_HEADING_REPLACED"
  | "WORK_HEADING_UNKNOWN";

export interface Finding {
  readonly kind: FindingKind;
  /** The record that has the field. */
  readonly holder: StoredRecord;
  readonly position: number;
  readonly other: StoredRecord | undefined;
}

/** The file is gone through in stretches of ids, so that no one statement takes long. */
const STRETCH = 2000;

/** All that is wrong between records, by record and field, starting after the given field. */
export async function* audit(
  database: Queryable,
  [afterId, afterPosition]: readonly [number, number] = [0, 0],
): AsyncGenerator<Finding> {
  const { rows } = await database.query<{ last: number | null }>(
    "select max(id) as last from records",
  );
  for (let first = afterId; first <= (rows[0]?.last ?? 0); first += STRETCH) {
    const bounds = [first, first + STRETCH - 1] as const;
    const findings = [
      ...(await conflicts(database, bounds)),
      ...(await faultyLinks(database, bounds)),
      ...(await unauthorizedHeadings(database, bounds)),
    ];
    yield* findings
      .filter(({ holder, position }) => holder.id > afterId || position > afterPosition)
      .sort((a, b) => a.holder.id - b.holder.id || a.position - b.position);
  }
}

// Of two equal headings, the one that came later is reported.
async function conflicts(
  database: Queryable,
  bounds: readonly [number, number],
): Promise<Finding[]> {
  const { rows } = await database.query<
    RecordRow & { position: number; role: string; other: RecordRow; other_position: number }
  >(
    `select h.position, h.role, o.position as other_position, ${RECORD_COLUMNS},
            (select row_to_json(a) from (select ${RECORD_COLUMNS} from records a where id = o.authority_id) a) as other
       from headings h
            cross join lateral (
              select authority_id, position from headings
               where role = 'HEADING' and naco_key = h.naco_key and authority_id < h.authority_id
              union all
              select authority_id, position from headings
               where role = 'HEADING' and match_key = h.match_key and h.role = 'SEE_FROM') o
            join records a on a.id = h.authority_id
      where h.authority_id between $1 and $2 and h.role in ('HEADING', 'SEE_FROM')
      order by o.authority_id desc`,
    [...bounds],
  );
  const byField = new Map<string, Finding>();
  for (const { position, role, ...row } of rows) {
    const [holder, other] = [toStoredRecord(row), toStoredRecord(row.other)];
    if (nacoKeyAt(holder, position) !== nacoKeyAt(other, row.other_position)) continue;
    if (!mustDiffer(holder.record, role === "HEADING", other.record, true)) continue;
    const kind = role === "HEADING" ? "HEADING_CONFLICT" : "VARIANT_CONFLICT";
    byField.set(`${holder.id} ${position}`, { kind, holder, position, other });
  }
  return [...byField.values()];
}

// Only a 511 is expected to lead somewhere: records for persons, bodies and places are not kept.
async function faultyLinks(
  database: Queryable,
  bounds: readonly [number, number],
): Promise<Finding[]> {
  const { rows } = await database.query<RecordRow>(
    `select ${RECORD_COLUMNS} from records a
      where id in (select authority_id from headings where authority_id between $1 and $2 and role = 'SEE_ALSO')`,
    [...bounds],
  );
  const authorities = rows.map(toStoredRecord);
  const allLinks = await linksOf(database, authorities);
  const findings: Finding[] = [];
  const blind: { holder: StoredRecord; position: number; field: DataField }[] = [];
  for (const [at, holder] of authorities.entries()) {
    const links = allLinks[at] ?? [];
    for (const { position, target } of contradictedLinks(holder, links)) {
      if (target.id < holder.id)
        findings.push({ kind: "CONTRADICTORY_LINKS", holder, position, other: target });
    }
    for (const [position, field] of holder.record.fields.entries()) {
      if (!holdsHeading(field, (tag) => tag === "511")) continue;
      const other = targetOf(holder, position, links);
      if (!other) blind.push({ holder, position, field });
      else if (isDeleted(other.record))
        findings.push({ kind: "LINK_TO_DELETED", holder, position, other });
    }
  }
  const namesakes = await headingsWithKey(
    database,
    blind.map(({ field }) => matchKey(keyText(field))),
  );
  return findings.concat(
    blind.map(({ holder, position }, at) => {
      const other = namesakes[at]?.find(({ role }) => role === "DELETED")?.authority;
      return { kind: other ? "LINK_TO_DELETED" : "LINK_TO_NOTHING", holder, position, other };
    }),
  );
}
