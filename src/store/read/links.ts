import type { Link } from "../../rules/links/references.js";
import type { Queryable } from "../db/queryable.js";
import {
  RECORD_COLUMNS,
  type RecordRow,
  type StoredRecord,
  toStoredRecord,
} from "../rows/stored-record.js";

interface LinkRow extends RecordRow {
  readonly owner_id: number;
  readonly is_outgoing: boolean;
  readonly position: number;
  readonly source_version: number;
}

/**
 * The id of the record that the heading `h` of the record `source` names: by `$0`, or else by name, which
 * may be a former one.
 * Of several with that name, a see-also prefers its own agency's and an equivalent another's.
 */
const TARGET_OF_HEADING = `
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
        and (named.role = 'HEADING' or named.is_former)
      order by named.entry_kind is not distinct from 'REFERENCE',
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
       and tracing.role = 'SEE_ALSO'
    union
    select ht.authority_id, ht.position
      from identifiers i join heading_targets ht using (identifier)
     where i.authority_id = any($1)
  ), links as materialized (
    select source.id as source_id, source.version as source_version, h.position,
           ${TARGET_OF_HEADING} as target_id
      from candidates join headings h using (authority_id, position)
           join records source on source.id = h.authority_id
  )
  select ends.owner_id, ends.is_outgoing, links.position, links.source_version, ${RECORD_COLUMNS}
    from links,
         lateral (values (source_id, target_id, true), (target_id, source_id, false))
           as ends (owner_id, other_id, is_outgoing)
         join records a on a.id = ends.other_id
   where ends.owner_id = any($1)
   order by (select min(filing_key) from headings where authority_id = a.id and role = 'HEADING'),
            a.identity, links.position`;

/** For each record, the links from it and to it, in the filing order of the other end. */
export async function findLinks(
  pool: Queryable,
  authorities: readonly StoredRecord[],
): Promise<Link<StoredRecord>[][]> {
  const rowsByOwner = new Map(authorities.map(({ id }): [number, LinkRow[]] => [id, []]));
  const { rows } = await pool.query<LinkRow>({
    name: "links",
    text: LINKS,
    values: [[...rowsByOwner.keys()]],
  });
  const others = new Map<number, StoredRecord>();
  for (const row of rows) rowsByOwner.get(row.owner_id)?.push(row);

  return authorities.map((owner) =>
    (rowsByOwner.get(owner.id) ?? []).flatMap((row) => {
      const other = others.get(row.id) ?? toStoredRecord(row);
      others.set(row.id, other);
      const { position } = row;
      if (!row.is_outgoing) return { source: other, position, target: owner };
      // If the record changed since it was read, positions no longer point at the same fields.
      return row.source_version === owner.version ? { source: owner, position, target: other } : [];
    }),
  );
}
