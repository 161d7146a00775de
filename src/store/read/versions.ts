import type { DataField, MarcRecord } from "../../marc/record.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import type { Queryable } from "../db/queryable.js";
import { groupedBy } from "../rows/grouping.js";
import type { Origin } from "../rows/prepared-record.js";
import { unpackRecord } from "../rows/stored-record.js";

export interface Version {
  /** In a batch, it may be the id of a work or of holdings. */
  readonly authorityId: number;
  readonly controlNumber: string;
  readonly version: number;
  /** Its number in the feed of all changes. */
  readonly change: number;
  readonly savedAt: Date;
  /** For an undo, that of the version which it restores. */
  readonly origin: Origin;
  /** For an undo, the number of that version, or 0 if the record did not exist before. */
  readonly restores: number | null;
  readonly batchId: number | null;
  readonly fileName: string | null;
  readonly editor: string | null;
  readonly record: MarcRecord;
  readonly previous: MarcRecord | undefined;
}

type VersionRow = Omit<Version, "record" | "previous"> & {
  marc: string;
  previous: string | null;
};

const COLUMNS =
  "version, format, change, saved_at, origin, file_name, editor, marc, batch, restores";

/** `selection` picks from the current versions and from the former ones alike. */
async function queryVersions(
  database: Queryable,
  selection: string,
  order: string,
  values: unknown[],
): Promise<Version[]> {
  const { rows } = await database.query<VersionRow>(
    `select v.record_id as "authorityId", v.version, v.change::float8, v.saved_at as "savedAt", v.origin,
            v.file_name as "fileName", v.editor, v.marc, v.restores, v.batch as "batchId",
            (select control_number from records where id = v.record_id) as "controlNumber",
            (select marc from former_versions where (record_id, version) = (v.record_id, v.version - 1)) as previous
       from (select * from (select id as record_id, ${COLUMNS} from records
                            union all
                            select record_id, ${COLUMNS} from former_versions) every_version
              where ${selection} order by ${order} limit $1) v
      order by ${order}`,
    values,
  );
  return rows.map(({ marc, previous, ...row }) => ({
    ...row,
    record: unpackRecord(marc),
    previous: previous ? unpackRecord(previous) : undefined,
  }));
}

/** A record's versions from `newest` down. */
export function findVersions(
  database: Queryable,
  id: number,
  newest: number,
  count: number,
): Promise<Version[]> {
  return queryVersions(database, "record_id = $2 and version <= $3", "version desc", [
    count,
    id,
    newest,
  ]);
}

/** The versions that a batch wrote, by record. */
export function findVersionsInBatch(
  database: Queryable,
  batchId: number,
  after: Pick<Version, "authorityId" | "version"> | undefined,
  count: number,
): Promise<Version[]> {
  const selection = "batch = $2 and record_id >= $3 and (record_id, version) > ($3, $4)";
  const values = [count, batchId, after?.authorityId ?? 0, after?.version ?? 0];
  return queryVersions(database, selection, "record_id, version", values);
}

/** The version that a record was at just before a change, if it existed. */
export async function findVersionBefore(
  database: Queryable,
  id: number,
  change: number,
): Promise<Version | undefined> {
  const selection = "record_id = $2 and change < $3";
  return (await queryVersions(database, selection, "version desc", [1, id, change]))[0];
}

/** The versions of all records that were saved after a change, oldest first. */
export function findChangesAfter(
  database: Queryable,
  change: number,
  count: number,
): Promise<Version[]> {
  return queryVersions(database, "change > $2 and format = 'AUTHORITY'", "change", [count, change]);
}

export async function findLastChange(database: Queryable): Promise<number> {
  const { rows } = await database.query<{ last: number }>(
    "select coalesce(max(change), 0)::float8 as last from records where format = 'AUTHORITY'",
  );
  return rows[0]?.last ?? 0;
}

/** When each of these versions was saved, in the same order. */
export async function findTimesSaved(
  database: Queryable,
  versions: readonly { readonly id: number; readonly version: number }[],
): Promise<(Date | null)[]> {
  const { rows } = await database.query<{ saved_at: Date | null }>({
    name: "times-saved",
    text: `select coalesce((select saved_at from records where (id, version) = (asked.id, asked.version)),
                           (select saved_at from former_versions where (record_id, version) = (asked.id, asked.version))) as saved_at
             from unnest($1::integer[], $2::integer[]) with ordinality as asked (id, version, at) order by at`,
    values: [versions.map(({ id }) => id), versions.map(({ version }) => version)],
  });
  return rows.map((row) => row.saved_at);
}

/** For each record, the headings that its earlier versions had. */
export async function findFormerHeadings(
  database: Queryable,
  ids: readonly number[],
): Promise<DataField[][]> {
  const { rows } = await database.query<{ id: number; marc: string }>(
    "select record_id as id, marc::text from former_versions where record_id = any($1)",
    [ids],
  );
  return groupedBy(ids, rows, ({ id }) => id).map((versions) =>
    versions.flatMap(({ marc }) => mainField(unpackRecord(marc)) ?? []),
  );
}

/** Of the versions saved since a time, those that follow another or delete their record, oldest first. */
export function findRevisionsSince(
  database: Queryable,
  since: Date,
  afterChange: number,
  count: number,
): Promise<Version[]> {
  const selection = `change > $2 and format = 'AUTHORITY' and saved_at >= $3
    and (version > 1 or (select is_deleted from records where id = every_version.record_id))`;
  return queryVersions(database, selection, "change", [count, afterChange, since]);
}
