import type { PoolClient } from "pg";
import { copyInto } from "../db/copy.js";
import { uniqueKey } from "../rows/indexable.js";

export type LinkKind = "WORK" | "SERIES" | "REFERENCE" | "EQUIVALENT" | "FORMER_NAME";

/** For each kind of link, the ids of the records that have one. */
export type Holders = Record<LinkKind, Set<number>>;

export function noHolders(): Holders {
  return {
    WORK: new Set(),
    SERIES: new Set(),
    REFERENCE: new Set(),
    EQUIVALENT: new Set(),
    FORMER_NAME: new Set(),
  };
}

/** Marks the key of a record that waits to be named by a see-also, as opposed to one that looks for a name. */
export const NAMED_BY = ">";

export async function hasLinkKeys(client: PoolClient): Promise<boolean> {
  return (await client.query("select from link_keys limit 1")).rowCount === 1;
}

export async function deleteLinkKeys(
  client: PoolClient,
  kind: LinkKind,
  ids: readonly number[],
): Promise<void> {
  await client.query("delete from link_keys where record_id = any($1) and kind = $2", [ids, kind]);
}

export async function insertLinkKeys(
  client: PoolClient,
  kind: LinkKind,
  holders: readonly { readonly id: number; readonly keys: Iterable<string> }[],
): Promise<void> {
  await copyInto(client, "link_keys (record_id, kind, key)", (rows) => {
    for (const { id, keys } of holders)
      for (const key of new Set(keys)) rows.add([id, kind, uniqueKey(key)]);
  });
}

/**
 * `offered` is what the records can be found by. `tracings` are their see-alsos, and also the see-alsos
 * that name them by number, since each of those falls back on its other numbers and then on its name.
 */
const DEPENDENTS = `
  with own as materialized (select * from headings where authority_id = any($1)),
  numbers as materialized (select identifier from identifiers where authority_id = any($1)),
  offered (key) as (
    select unnest(array[match_key, short_key, case when series_key like '@%' then series_key end])
      from own where role <> 'SEE_ALSO'
    union all
    select identifier from numbers
  ), tracings as (
    select authority_id, position from own where role = 'SEE_ALSO'
    union
    select authority_id, position
      from numbers, lateral (select * from heading_targets where identifier = numbers.identifier offset 0) target
  ), named (key) as (
    select '${NAMED_BY}' || key
      from tracings t,
           lateral (select match_key from headings where (authority_id, position) = (t.authority_id, t.position)
                    union all
                    select identifier from heading_targets where (authority_id, position) = (t.authority_id, t.position)
                    offset 0) keys (key)
  )
  select distinct record_id as id, kind
    from (select key from offered union select key from named) touched,
         lateral (select * from link_keys where key = touched.key offset 0) dependent`;

/** Adds the records whose links were decided by looking up a key that these records now have. */
export async function addDependents(
  client: PoolClient,
  ids: readonly number[],
  holders: Holders,
): Promise<void> {
  if (ids.length === 0) return;
  const { rows } = await client.query<{ id: number; kind: LinkKind }>(DEPENDENTS, [ids]);
  for (const { id, kind } of rows) holders[kind].add(id);
}
