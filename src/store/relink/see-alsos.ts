import type { PoolClient } from "pg";
import { TARGET_OF_HEADING } from "../read/links.js";
import type { Origin } from "../rows/prepared-record.js";
import { NAMED_BY } from "./link-keys.js";

// When a cataloguer renames or deletes a record, other records still name it as before. Their MARC is not
// touched, so that their source can go on updating them, but their lines in the browse list follow.
// A file that is imported is expected to keep its own see-alsos up to date.

const BY_CATALOGUER: readonly Origin[] = ["EDIT", "MERGE", "RESTORE"];

export function isByCataloguer(origin: Origin): boolean {
  return BY_CATALOGUER.includes(origin);
}

export async function findSavedByCataloguers(client: PoolClient): Promise<number[]> {
  const { rows } = await client.query<{ id: number }>(
    "select id from records where origin = any($1)",
    [BY_CATALOGUER],
  );
  return rows.map(({ id }) => id);
}

/** Whether a row of `headings` is a name that a cataloguer has given up. */
const isGivenUp = (name: string): string => `
  (${name}.is_former or ${name}.role = 'DELETED')
  and (select origin from records where id = ${name}.authority_id) = any($2)`;

/** Gives the keys of the names that the records had given up before, and of those that they have now. */
const RENEW_KEYS = `
  with old as (
    delete from link_keys where record_id = any($1) and kind = 'FORMER_NAME' returning key
  ), new as (
    insert into link_keys
    select distinct authority_id, 'FORMER_NAME'::link_kind, mark || match_key
      from headings name, unnest(array['', '${NAMED_BY}']) mark
     where authority_id = any($1) and ${isGivenUp("name")}
    returning key
  )
  select key from old union select key from new`;

const PUT_BACK = `
  with moved as (
    delete from moved_see_alsos
     where (authority_id, position) in (select authority_id, position from headings where match_key = any($1) and role = 'SEE_ALSO')
    returning *
  )
  update headings h
     set (entry_kind, filing_key, dated_key, name_length, display)
       = ('SEE_ALSO', moved.filing_key, moved.dated_key, moved.name_length, moved.display)
    from moved where (h.authority_id, h.position) = (moved.authority_id, moved.position)
  returning h.authority_id as id`;

const MOVE = `
  with tracings as materialized (
    select h.*, ${TARGET_OF_HEADING} as target_id
      from headings h join records source on source.id = h.authority_id
     where h.match_key = any($1) and h.role = 'SEE_ALSO' and h.entry_kind is not null
  ), judged as materialized (
    select t.authority_id, t.position, t.filing_key, t.dated_key, t.name_length, t.display,
           present.authority_id as name_id, present.position as name_position
      from tracings t
           left join lateral (select * from headings where authority_id = t.target_id and role = 'HEADING' offset 0) present on true
     where exists (select from headings name
                    where (name.match_key, name.type) = (t.match_key, t.type) and name.role in ('SEE_FROM', 'DELETED')
                      and ${isGivenUp("name")}
                      and case when present.authority_id is null then name.role = 'DELETED'
                               else name.authority_id = t.target_id and present.match_key <> t.match_key
                                    and present.entry_kind = 'AUTHORIZED' end)
  ), kept as (
    insert into moved_see_alsos select * from judged
  )
  update headings h
     set entry_kind = case when name.authority_id is not null then h.entry_kind end,
         has_works = false, by_equivalent = false,
         filing_key = coalesce(name.filing_key, h.filing_key), display = coalesce(name.display, h.display),
         dated_key = name.dated_key, name_length = name.name_length
    from judged left join headings name on (name.authority_id, name.position) = (name_id, name_position)
   where (h.authority_id, h.position) = (judged.authority_id, judged.position)
  returning h.authority_id as id`;

/** A record that has just been written has fresh rows, so there is nothing to put back. */
export async function forgetMoves(client: PoolClient, ids: readonly number[]): Promise<undefined> {
  await client.query("delete from moved_see_alsos where authority_id = any($1)", [ids]);
}

/** Files the see-alsos to the names that these records have given up. It gives the records that have those see-alsos. */
export async function relistSeeAlsos(
  client: PoolClient,
  ids: readonly number[],
): Promise<number[]> {
  const { rows } = await client.query<{ key: string }>(RENEW_KEYS, [ids, BY_CATALOGUER]);
  const keys = rows.map(({ key }) => key).filter((key) => !key.startsWith(NAMED_BY));
  if (keys.length === 0) return [];
  const putBack = await client.query<{ id: number }>(PUT_BACK, [keys]);
  const moved = await client.query<{ id: number }>(MOVE, [keys, BY_CATALOGUER]);
  return [...putBack.rows, ...moved.rows].map(({ id }) => id);
}
