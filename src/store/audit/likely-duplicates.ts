import type { DataField } from "../../marc/record.js";
import { areLinked, mayBeOneMeeting } from "../../rules/citations/duplicates.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { isAuthorized } from "../../rules/records/authority.js";
import { RANKS } from "../../rules/records/identifiers.js";
import { nacoKey } from "../../rules/records/naco.js";
import { isMadeHere } from "../../rules/records/provisional.js";
import type { Queryable } from "../db/queryable.js";
import { findAuthorities } from "../read/authorities.js";
import type { StoredRecord } from "../rows/stored-record.js";
import type { Finding } from "./finding.js";

/** Finds the records that one may duplicate by more than its keys. It is too slow to ask of a whole file. */
export type FindSimilar = (holder: StoredRecord) => Promise<readonly StoredRecord[]>;

/** Each record is compared with no more earlier ones than this, however many share its name. */
const MAX_COMPARED = 10;

/** For the heading of each record, the earlier records with its match key, or with its series and year. */
const SUSPECTS = `
  with own as materialized (
    select h.authority_id, h.match_key, h.series_key, s.first_year
      from headings h, lateral (select first_year from searchable where authority_id = h.authority_id offset 0) s
     where h.authority_id = any($1) and h.role = 'HEADING'
  ), years as materialized (
    select series_key, first_year, (array_agg(authority_id order by authority_id))[1:${MAX_COMPARED}] as ids
      from headings h, lateral (select first_year from searchable where authority_id = h.authority_id offset 0) s
     where series_key = any(array(select distinct series_key from own))
     group by series_key, first_year having count(*) > 1
  )
  select own.authority_id as id, other_id
    from own left join years using (series_key, first_year),
         lateral (select unnest(years.ids)
                  union
                  (select authority_id from headings
                    where match_key = own.match_key and role = 'HEADING' and authority_id < own.authority_id
                    limit ${MAX_COMPARED})) suspect (other_id)
   where other_id < own.authority_id
   order by other_id`;

/** For each record that was made or edited here, the other records that have one of its numbers. */
const SHARING_A_NUMBER = `
  select distinct own.authority_id as id, other.authority_id as other_id
    from identifiers own,
         lateral (select * from identifiers where identifier = own.identifier and rank <> ${RANKS.cancelled}
                   order by authority_id limit ${MAX_COMPARED}) other
   where own.authority_id = any($1) and own.rank in (${RANKS.other}, ${RANKS.borrowed}) and own.identifier like '(%'
     and other.authority_id <> own.authority_id
   order by other_id`;

/** Those of these records that are probably of the same meeting as another. */
export async function findLikelyDuplicatePairs(
  database: Queryable,
  ids: readonly number[],
  findSimilar: FindSimilar,
): Promise<Finding[]> {
  const { rows: suspects } = await database.query<{ id: number; other_id: number }>(SUSPECTS, [
    ids,
  ]);
  const { rows: edited } = await database.query<{ id: number }>(
    "select id from records where id = any($1) and origin <> 'IMPORT' and not is_deleted",
    [ids],
  );
  const { rows: sharing } = await database.query<{ id: number; other_id: number }>(
    SHARING_A_NUMBER,
    [edited.map(({ id }) => id)],
  );
  const involved = new Set([
    ...[...suspects, ...sharing].flatMap(({ id, other_id }) => [id, other_id]),
    ...edited.map(({ id }) => id),
  ]);
  const records = new Map(
    (await findAuthorities(database, [...involved])).map((one) => [one?.id, one]),
  );
  const findings = new Map<number, Finding>();
  const note = (holder: StoredRecord, other: StoredRecord, isByNumber = false): void => {
    const position = holder.record.fields.indexOf(mainField(holder.record) as DataField);
    const isKnown = findings.has(holder.id) || findings.get(other.id)?.other?.id === holder.id;
    if (!isKnown && !areConflicting(holder, other))
      findings.set(holder.id, { kind: "LIKELY_DUPLICATE", holder, position, other, isByNumber });
  };
  for (const { id, other_id } of suspects) {
    const [holder, other] = [records.get(id), records.get(other_id)];
    if (holder && other && !findings.has(id) && mayBeOneMeeting(holder.record, other.record))
      note(holder, other);
  }
  for (const { id, other_id } of sharing) {
    const [holder, other] = [records.get(id), records.get(other_id)];
    const areInUse = [holder, other].every(
      (one) => one && isAuthorized(one.record) && mainField(one.record),
    );
    if (
      holder &&
      other &&
      areInUse &&
      isMadeHere(holder.record) &&
      !areLinked(holder.record, other.record)
    )
      note(holder, other, true);
  }
  for (const { id } of edited) {
    const holder = records.get(id);
    if (holder && !findings.has(id))
      for (const other of await findSimilar(holder)) note(holder, other);
  }
  return [...findings.values()];
}

// Such a pair is a finding of another kind.
function areConflicting(...pair: StoredRecord[]): boolean {
  const [one, other] = pair.map(({ record }) => nacoKey(mainField(record) as DataField));
  return one === other;
}
