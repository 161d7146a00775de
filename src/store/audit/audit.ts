import type { DataField } from "../../marc/record.js";
import { contradictedLinks } from "../../rules/editing/contradictions.js";
import { keyText } from "../../rules/fields/elements.js";
import { holdsHeading, isSeeAlsoTag } from "../../rules/fields/heading-fields.js";
import { matchKey } from "../../rules/headings/keys.js";
import { targetOf } from "../../rules/links/references.js";
import { namesMeeting } from "../../rules/meeting/naming.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { Queryable } from "../db/queryable.js";
import { findLinks } from "../read/links.js";
import { findNamesWithKey } from "../read/names.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";
import { findDuplicates } from "./duplicates.js";
import { findConflicts } from "./equal-headings.js";
import type { Finding } from "./finding.js";
import type { FindSimilar } from "./likely-duplicates.js";
import { findLikelyDuplicatePairs } from "./likely-duplicates.js";
import { findUnauthorizedHeadings } from "./work-headings.js";

/** The file is gone through in ranges of ids, so that no one statement takes long. */
const IDS_AT_ONCE = 2000;

/** All that is wrong between records, by record and field, starting after the given field. */
export async function* findFaults(
  database: Queryable,
  findSimilar: FindSimilar,
  { id: afterId, position: afterPosition } = { id: 0, position: 0 },
): AsyncGenerator<Finding> {
  const { rows } = await database.query<{ last: number | null }>(
    "select max(id) as last from records",
  );
  for (let first = afterId; first <= (rows[0]?.last ?? 0); first += IDS_AT_ONCE) {
    const bounds = [first, first + IDS_AT_ONCE - 1] as const;
    const conflicts = await findConflicts(database, bounds);
    // A cursor points at a field, so no field may have two findings.
    const conflicting = new Set(
      conflicts.map(({ holder, position }) => `${holder.id} ${position}`),
    );
    const likely = await findLikelyDuplicatePairs(database, bounds, findSimilar);
    const findings = [
      ...(await findDuplicates(database, bounds)),
      ...conflicts,
      ...likely.filter(({ holder, position }) => !conflicting.has(`${holder.id} ${position}`)),
      ...(await findFaultyLinks(database, bounds)),
      ...(await findUnauthorizedHeadings(database, bounds)),
    ];
    yield* findings
      .filter(({ holder, position }) => holder.id > afterId || position > afterPosition)
      .sort((a, b) => a.holder.id - b.holder.id || a.position - b.position);
  }
}

// Only the name of a meeting is expected to lead somewhere: records for persons, bodies and places are not kept.
async function findFaultyLinks(
  database: Queryable,
  bounds: readonly [number, number],
): Promise<Finding[]> {
  const { rows } = await database.query<RecordRow>(
    `select ${RECORD_COLUMNS} from records a
      where id in (select authority_id from headings where authority_id between $1 and $2 and role = 'SEE_ALSO')`,
    [...bounds],
  );
  const authorities = rows.map(toStoredRecord);
  const allLinks = await findLinks(database, authorities);
  const findings: Finding[] = [];
  const unmatched: { holder: StoredRecord; position: number; field: DataField }[] = [];
  for (const [at, holder] of authorities.entries()) {
    const links = allLinks[at] ?? [];
    for (const { position, target } of contradictedLinks(holder, links)) {
      if (target.id < holder.id)
        findings.push({ kind: "CONTRADICTORY_LINKS", holder, position, other: target });
    }
    for (const [position, field] of holder.record.fields.entries()) {
      if (!holdsHeading(field, isSeeAlsoTag) || !namesMeeting(field)) continue;
      const other = targetOf(holder, position, links);
      if (!other) unmatched.push({ holder, position, field });
      else if (isDeleted(other.record))
        findings.push({ kind: "LINK_TO_DELETED", holder, position, other });
    }
  }
  const namesakes = await findNamesWithKey(
    database,
    unmatched.map(({ field }) => matchKey(keyText(field))),
  );
  return findings.concat(
    unmatched.map(({ holder, position }, at) => {
      const other = namesakes[at]?.find(({ role }) => role === "DELETED")?.authority;
      return { kind: other ? "LINK_TO_DELETED" : "LINK_TO_NOTHING", holder, position, other };
    }),
  );
}
