import type { PoolClient } from "pg";
import { WORKS_WORD } from "../../rules/search/searchable.js";

const MARKS = `
  with judged as materialized (
    select id, exists (select from work_counts where authority_id = id offset 0)
               or exists (select from companions, lateral (select from work_counts where authority_id = meeting_id offset 0) held
                           where companion_id = id offset 0) as is_listed
      from unnest($1::integer[]) id
  ), names as (
    update headings set has_works = not has_works
     where authority_id = any($1) and entry_kind is not null
       and has_works <> (authority_id in (select id from judged where is_listed))
  ), entries as (
    update equivalent_entries set has_works = not has_works
     where authority_id = any($1) and has_works <> (authority_id in (select id from judged where is_listed))
  )
  update searchable
     set words = case when ts_match_vq(words, $2::tsquery) then ts_delete(words, '${WORKS_WORD}')
                      else words || $$'${WORKS_WORD}':1$$::tsvector end
   where authority_id = any($1) and ts_match_vq(words, $2::tsquery) <> (authority_id in (select id from judged where is_listed))`;

/** Marks the rows of those records that have works or are companions of one that has, and unmarks the others'. */
export async function markWithWorks(
  client: PoolClient,
  ids: readonly number[],
): Promise<undefined> {
  await client.query(MARKS, [ids, `'${WORKS_WORD}'`]);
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
