import type { PoolClient } from "pg";
import { WORKS_WORDS } from "../../rules/search/searchable.js";

const isHeld = (id: string): string => `
  (exists (select from work_counts where authority_id = ${id} offset 0)
   or exists (select from companions, lateral (select from work_counts where authority_id = meeting_id offset 0) held
               where companion_id = ${id} offset 0))`;

const { own, inThesaurus } = WORKS_WORDS;

/** Only the rows whose mark is wrong are written, because each is then filed anew in all its indexes. */
const MARKS = `
  with judged as materialized (
    select id, is_held,
           is_held or exists (select from (select other_id from equivalent_pairs where holder_id = id
                                           union all
                                           select holder_id from equivalent_pairs where other_id = id) pair
                               where ${isHeld("pair.other_id")} offset 0) as is_listed
      from unnest($1::integer[]) id, lateral (select ${isHeld("id")} as is_held offset 0) direct
  ), held as (
    select id from judged where is_held
  ), listed as (
    select id from judged where is_listed
  ), borrowing as (
    select id from judged where is_listed and not is_held
  ), names as (
    update headings set has_works = authority_id in (table listed), by_equivalent = authority_id in (table borrowing)
     where authority_id = any($1) and entry_kind is not null
       and (has_works <> (authority_id in (table listed)) or by_equivalent <> (authority_id in (table borrowing)))
  ), entries as (
    update equivalent_entries set has_works = not has_works
     where authority_id = any($1) and has_works <> (authority_id in (table listed))
  )
  update searchable
     set words = ts_delete(words, array['${own}', '${inThesaurus}'])
                 || array_to_tsvector(array_remove(array[case when authority_id in (table held) then '${own}' end,
                                                         case when authority_id in (table listed) then '${inThesaurus}' end], null))
   where authority_id = any($1)
     and (ts_match_vq(words, $$'${own}'$$) <> (authority_id in (table held))
          or ts_match_vq(words, $$'${inThesaurus}'$$) <> (authority_id in (table listed)))`;

/** Marks the rows of those records that are listed among the ones with works, and unmarks the others'. */
export async function markWithWorks(
  client: PoolClient,
  ids: readonly number[],
): Promise<undefined> {
  await client.query(MARKS, [ids]);
}

export async function findCompanions(
  client: PoolClient,
  meetingIds: readonly number[],
): Promise<number[]> {
  const { rows } = await client.query<{ id: number }>(
    "select companion_id as id from companions where meeting_id = any($1)",
    [meetingIds],
  );
  return rows.map(({ id }) => id);
}
