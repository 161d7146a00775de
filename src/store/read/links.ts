import type { Link } from "../../rules/links/references.js";
import type { Queryable } from "../db/queryable.js";
import { groupedBy } from "../rows/grouping.js";
import type { StoredRecord } from "../rows/stored-record.js";
import { findAuthorities } from "./authorities.js";

/** The field at `position` in one version of a record names another record. */
export interface LinkRow {
  readonly sourceId: number;
  readonly sourceVersion: number;
  readonly position: number;
  readonly targetId: number;
  readonly role: "SEE_ALSO" | "EQUIVALENT";
  /** Whether the field is in the browse list, and so is not hidden. */
  readonly isListed: boolean;
}

/**
 * The id of the record that the heading `h` of the record `source` names: by `$0`, or else by name, which
 * may be a former one.
 * Of several with that name, a see-also prefers its own agency's. An equivalent prefers that of the thesaurus
 * which it names, and then another agency's.
 * The range of roles lets the index pass over the other see-alsos with that name.
 */
export const TARGET_OF_HEADING = `
  coalesce(
    (select t.id
       from heading_targets ht
            join identifiers i using (identifier)
            join records t on t.id = i.authority_id
      where (ht.authority_id, ht.position) = (h.authority_id, h.position) and t.id <> source.id
      order by t.is_deleted, i.rank, t.identity
      limit 1),
    (select t.id
       from headings named join records t on t.id = named.authority_id
      where (named.match_key, named.type) = (h.match_key, h.type) and t.id <> source.id
        and named.role <= 'SEE_FROM' and (named.role = 'HEADING' or named.is_former)
      order by named.entry_kind is not distinct from 'REFERENCE',
               h.equivalent_in is not null and named.list_thesaurus is distinct from h.equivalent_in,
               (t.agency = source.agency) <> (h.role = 'SEE_ALSO'),
               named.is_former, named.filing_key <> h.filing_key, t.identity
      limit 1))`;

// A field that could mean one of the records is followed forwards like any other, and kept only
// if it does arrive there. So both ends of a link always agree.
const LINKS = `
  with candidates as (
    select authority_id, position
      from headings where authority_id = any($1) and role in ('SEE_ALSO', 'EQUIVALENT')
    union
    select tracing.authority_id, tracing.position
      from headings own join headings tracing using (match_key, type)
     where own.authority_id = any($1) and (own.role = 'HEADING' or own.is_former)
       and tracing.role in ('SEE_ALSO', 'EQUIVALENT')
    union
    select ht.authority_id, ht.position
      from identifiers i join heading_targets ht using (identifier)
     where i.authority_id = any($1)
  ), links as materialized (
    select source.id as source_id, source.version as source_version, h.position, h.role, h.entry_kind,
           ${TARGET_OF_HEADING} as target_id
      from candidates join headings h using (authority_id, position)
           join records source on source.id = h.authority_id
  ), ends as materialized (
    select links.*, owner_id, other_id
      from links, lateral (values (source_id, target_id), (target_id, source_id)) as pair (owner_id, other_id)
     where owner_id = any($1) and other_id is not null
  ), others as materialized (
    select id, identity,
           (select filing_key from (select * from headings where authority_id = records.id offset 0) own
             where role = 'HEADING') as filing_key
      from (select distinct other_id from ends) wanted, lateral (select * from records where id = other_id offset 0) records
  )
  select ends.owner_id as "ownerId", source_id as "sourceId", source_version as "sourceVersion",
         position, target_id as "targetId", role, entry_kind is not null as "isListed"
    from ends join others on others.id = ends.other_id
   order by others.filing_key, others.identity, position`;

/** For each record, the links from it and to it, in the filing order of the other end. */
export async function findLinkRows(
  database: Queryable,
  ids: readonly number[],
): Promise<LinkRow[][]> {
  const { rows } = await database.query<LinkRow & { ownerId: number }>({
    name: "links",
    text: LINKS,
    values: [ids],
  });
  return groupedBy(ids, rows, ({ ownerId }) => ownerId);
}

/** For each record, its links with the records at both ends. A link from a record that changes meanwhile is left out. */
export async function findLinks(
  database: Queryable,
  authorities: readonly StoredRecord[],
): Promise<Link<StoredRecord>[][]> {
  const links = await findLinkRows(
    database,
    authorities.map(({ id }) => id),
  );
  const ends = new Set(links.flat().flatMap(({ sourceId, targetId }) => [sourceId, targetId]));
  const others = await findAuthorities(database, [...ends]);
  const byId = new Map([...others, ...authorities].map((one) => [one?.id, one]));
  return links.map((rows) =>
    rows.flatMap(({ sourceId, sourceVersion, position, targetId }) => {
      const [source, target] = [byId.get(sourceId), byId.get(targetId)];
      return target && source?.version === sourceVersion ? { source, position, target } : [];
    }),
  );
}
