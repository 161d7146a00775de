import type { Queryable } from "../db/queryable.js";
import { uniqueKey } from "../rows/indexable.js";
import { findFaultsOfNames } from "./audit.js";
import { type Finding, inOrderOfFields } from "./finding.js";

/** However many records use a name, a group is looked for among the first of them. */
const MAX_HOLDERS = 1000;

const HOLDERS = `
  (select authority_id as id from headings where match_key = $1)
  union
  (select record_id from link_keys where key = $1 and kind = 'WORK')
  order by id limit ${MAX_HOLDERS}`;

/** The same for the findings that say the same of one name, and are all open or all set aside. */
export function groupKeyOf({ kind, nameKey, other, holder, position, setAside }: Finding): string {
  return [kind, other?.id, Boolean(setAside), nameKey ?? `#${holder.id} ${position}`].join();
}

/** The findings of the same group, this one included, by record and field. */
export async function findGroup(database: Queryable, finding: Finding): Promise<Finding[]> {
  if (finding.nameKey === undefined) return [finding];
  const { rows } = await database.query<{ id: number }>(HOLDERS, [uniqueKey(finding.nameKey)]);
  const ids = [...new Set([finding.holder.id, ...rows.map(({ id }) => id)])];
  const key = groupKeyOf(finding);
  const group = (await findFaultsOfNames(database, ids, finding.kind)).filter(
    (one) => groupKeyOf(one) === key,
  );
  // Its record may have changed since it was found.
  return group.length > 0 ? group.sort(inOrderOfFields) : [finding];
}
