import type { Queryable } from "../db/queryable.js";

export type BatchKind =
  | "IMPORT"
  | "SYNC"
  | "ESTABLISH"
  | "CREATE"
  | "EDIT"
  | "NAME_CHANGE"
  | "MERGE"
  | "DELETE"
  | "RESTORE"
  | "UNDO";

/** Their records depend on each other. Half of one would leave the works of a name under neither record. */
export const TIED_KINDS: readonly BatchKind[] = ["MERGE", "NAME_CHANGE"];

/** A record that is back after a deletion counts as created. */
export type BatchCounts = Readonly<Record<"created" | "updated" | "deleted", number>>;

export interface Batch extends BatchCounts {
  readonly id: number;
  readonly kind: BatchKind;
  readonly savedAt: Date;
  readonly editor: string | null;
  readonly fileName: string | null;
  readonly undoes: number | null;
  readonly undoneBy: number | null;
  readonly isUnfinished: boolean;
}

export interface BatchFilter {
  /** Only the batches with a lower id. */
  readonly belowId?: number;
  readonly editor?: string | null;
  readonly savedBefore?: Date;
}

const COLUMNS = `id, kind, saved_at as "savedAt", editor, file_name as "fileName", created, updated, deleted,
  undoes, undone_by as "undoneBy", is_unfinished as "isUnfinished"`;

/** The newest first. */
export async function findBatches(
  database: Queryable,
  { belowId, editor, savedBefore }: BatchFilter,
  count: number,
): Promise<Batch[]> {
  const { rows } = await database.query<Batch>(
    `select ${COLUMNS} from batches
      where ($2::integer is null or id < $2) and ($3::text is null or editor = $3)
        and ($4::timestamptz is null or saved_at < $4)
      order by id desc limit $1`,
    [count, belowId, editor, savedBefore],
  );
  return rows;
}

/** One answer for each id, in the same order. */
export async function findBatchesById(
  database: Queryable,
  ids: readonly number[],
): Promise<(Batch | undefined)[]> {
  const { rows } = await database.query<Batch>(
    `select ${COLUMNS} from batches where id = any($1)`,
    [ids],
  );
  return ids.map((id) => rows.find((batch) => batch.id === id));
}

/** The merges and changes of name, not undone, that saved a later version of a record than this one. */
export async function findTiedBatchesAfter(
  database: Queryable,
  id: number,
  version: number,
): Promise<number[]> {
  const { rows } = await database.query<{ id: number }>(
    `select id from batches
      where kind = any($3) and undone_by is null
        and id in (select batch from former_versions where record_id = $1 and version > $2
                   union all
                   select batch from records where id = $1 and version > $2)
      order by id desc`,
    [id, version, TIED_KINDS],
  );
  return rows.map((row) => row.id);
}
