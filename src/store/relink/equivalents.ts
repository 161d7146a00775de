import type { PoolClient } from "pg";
import { TARGET_OF_HEADING } from "../read/links.js";
import { deleteLinkKeys } from "./link-keys.js";

/**
 * A 7XX ties two names: the record's own heading, and the other record's, or the 7XX itself where no such
 * record is held. Each stands in the list of the other's thesaurus, as a reference to the record there.
 * Where that thesaurus has no record for the meeting, its list has the record that does exist.
 */
const ENTRIES = `
  with links as materialized (
    select h.*, ${TARGET_OF_HEADING} as target_id
      from headings h, lateral (select * from records where id = h.authority_id offset 0) source
     where h.authority_id = any($1) and h.equivalent_in is not null
  ), pairs as materialized (
    select own.authority_id as own_id, own.position as own_position, own.list_thesaurus as own_thesaurus,
           coalesce(other.authority_id, own.authority_id) as other_id,
           coalesce(other.position, link.position) as other_position,
           coalesce(other.list_thesaurus, nullif(link.equivalent_in, '')) as other_thesaurus
      from links link
           join lateral (select * from headings where authority_id = link.authority_id offset 0) own
             on own.entry_kind = 'AUTHORIZED'
           left join lateral (select * from headings where authority_id = link.target_id offset 0) other
             on other.entry_kind = 'AUTHORIZED'
  ), noted as (
    insert into equivalent_pairs select distinct own_id, other_id from pairs where own_id <> other_id
  )
  insert into equivalent_entries (holder_id, thesaurus, list_key, filing_key, entry_kind, authority_id, has_works,
                                  name_id, name_position, display)
  select distinct own_id, entry.thesaurus, coalesce(name.dated_key, name.filing_key), name.filing_key,
         case when is_heading then 'AUTHORIZED' else 'SEE' end::entry_kind, entry.authority_id, heading.has_works,
         name_id, name_position, name.display
    from pairs,
         lateral (values (own_thesaurus, own_id, other_id, other_position),
                         (other_thesaurus, other_id, own_id, own_position),
                         (other_thesaurus, other_id, other_id, other_position))
           as entry (thesaurus, authority_id, name_id, name_position),
         lateral (select * from headings where (authority_id, position) = (name_id, name_position) offset 0) name,
         lateral (select * from headings where authority_id = entry.authority_id offset 0) heading,
         lateral (select (name_id, name_position) = (heading.authority_id, heading.position) as is_heading) kind
   where entry.thesaurus is not null and own_thesaurus is distinct from other_thesaurus
     and heading.entry_kind = 'AUTHORIZED' and (is_heading or name.filing_key <> heading.filing_key)
     and not exists (select from (select * from headings where authority_id = entry.authority_id offset 0) listed
                      where list_thesaurus = entry.thesaurus and entry_kind is not null and filing_key = name.filing_key)`;

const KEYS = `
  insert into link_keys (record_id, kind, key)
  select distinct authority_id, 'EQUIVALENT'::link_kind, key
    from headings h,
         lateral (select match_key
                  union all
                  select identifier from heading_targets where (authority_id, position) = (h.authority_id, h.position)
                  offset 0) keys (key)
   where authority_id = any($1) and equivalent_in is not null`;

/** Makes the entries that the 7XX of these records add to the lists of thesauri. Gives the records whose equivalents may have changed. */
export async function relinkEquivalents(
  client: PoolClient,
  ids: readonly number[],
): Promise<number[]> {
  const former = await findEquivalents(client, ids);
  await client.query("delete from equivalent_pairs where holder_id = any($1)", [ids]);
  await client.query("delete from equivalent_entries where holder_id = any($1)", [ids]);
  await deleteLinkKeys(client, "EQUIVALENT", ids);
  await client.query(ENTRIES, [ids]);
  await client.query(KEYS, [ids]);
  const others = [...former, ...(await findEquivalents(client, ids))];
  return others.length > 0 ? [...ids, ...others] : [];
}

export async function findEquivalents(
  client: PoolClient,
  ids: readonly number[],
): Promise<number[]> {
  const { rows } = await client.query<{ id: number }>(
    `select other_id as id from equivalent_pairs where holder_id = any($1)
     union select holder_id from equivalent_pairs where other_id = any($1)`,
    [ids],
  );
  return rows.map(({ id }) => id);
}
