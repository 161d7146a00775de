import type { PoolClient } from "pg";
import { needOfRecord } from "../../rules/editing/establishing/evidence.js";
import { citedInField } from "../../rules/resolve/cited-heading.js";
import { verdictOn } from "../../rules/resolve/verdict.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import { sortKeyOf } from "../../rules/works/work.js";
import { copyInto } from "../db/copy.js";
import { judgeAll } from "../read/resolve.js";
import { orderKey } from "../rows/indexable.js";
import { findWorksById } from "../works/works.js";
import { deleteLinkKeys, insertLinkKeys } from "./link-keys.js";

/** Stores the verdict on each heading of these works. Gives the records that listed one before, or do now. */
export async function relinkWorks(client: PoolClient, ids: readonly number[]): Promise<number[]> {
  const { rows: former } = await client.query<{ id: number | null }>(
    "delete from work_links where record_id = any($1) returning authority_id as id",
    [ids],
  );
  await deleteLinkKeys(client, "WORK", ids);
  const headings = (await findWorksById(client, ids)).flatMap((work) => {
    if (!work) return [];
    const { id, record } = work;
    const sortKey = orderKey(sortKeyOf(record));
    return citedMeetings(record).map(({ position, field }) => ({
      id,
      position,
      sortKey,
      field,
      cited: citedInField(field, record),
    }));
  });
  const judged = await judgeAll(client, headings, ({ field, cited }, findings) => {
    const verdict = verdictOn(cited, findings);
    return {
      ...verdict,
      lacksRecord: needOfRecord(field, cited, verdict, findings) === "LACKING",
    };
  });
  await copyInto(
    client,
    "work_links (record_id, position, verdict, authority_id, is_of_other_thesaurus, lacks_record, sort_key)",
    (rows) => {
      for (const {
        question: { id, position, sortKey },
        answer: { status, listedUnder, isOfOtherThesaurus, lacksRecord },
      } of judged)
        for (const meeting of listedUnder.length > 0 ? listedUnder : [undefined])
          rows.add([id, position, status, meeting?.id, isOfOtherThesaurus, lacksRecord, sortKey]);
    },
  );
  await insertLinkKeys(
    client,
    "WORK",
    judged.map(({ question: { id }, keys }) => ({ id, keys })),
  );
  return [
    ...former.flatMap(({ id }) => id ?? []),
    ...judged.flatMap(({ answer }) => answer.listedUnder.map(({ id }) => id)),
  ];
}

/** Gives those of the records that had no works and now have some, or the reverse. */
export async function recountWorks(client: PoolClient, ids: readonly number[]): Promise<number[]> {
  const { rows } = await client.query<{ id: number }>(
    `with counted as materialized (
       select id, (select count(distinct record_id) from work_links where authority_id = id) as count,
              coalesce((select count from work_counts where authority_id = id), 0) as former
         from unnest($1::integer[]) id
     ), emptied as (
       delete from work_counts where authority_id = any(array(select id from counted where count = 0))
     ), saved as (
       insert into work_counts select id, count from counted where count > 0 and count <> former
       on conflict (authority_id) do update set count = excluded.count
     )
     select id from counted where (count > 0) <> (former > 0)`,
    [ids],
  );
  return rows.map(({ id }) => id);
}
