import type { Queryable } from "../db/queryable.js";

/** What undoing a batch means for one of its records. */
export interface UndoStep {
  readonly id: number;
  /** `DONE`: it is as it was before the batch already. */
  readonly action: "RESTORE" | "DONE" | "LEAVE";
  readonly currentVersion: number;
  /** The last version from before the batch, if there is one. */
  readonly earlierVersion: number | undefined;
  /** For the column `restores` of the new version. */
  readonly restores: number;
}

type Saved = [version: number, batch: number | null, restores: number | null];

const HISTORIES = `
  select id,
         (select json_agg(json_build_array(version, batch, restores) order by version)
            from (select version, batch, restores from former_versions where record_id = touched.id
                  union all
                  select version, batch, restores from records where id = touched.id) every_version) as versions
    from ((select id from records where batch = $1 and id > $2 order by id limit $3)
          union
          (select distinct record_id from former_versions where batch = $1 and record_id > $2 order by record_id limit $3)
          order by id limit $3) touched
   order by id`;

/** The steps for the next records of a batch, in the order of their ids. */
export async function findUndoSteps(
  database: Queryable,
  batchId: number,
  afterId: number,
  count: number,
): Promise<UndoStep[]> {
  const { rows } = await database.query<{ id: number; versions: Saved[] }>(HISTORIES, [
    batchId,
    afterId,
    count,
  ]);
  return rows.map(({ id, versions }) => ({ id, ...stepFor(batchId, versions) }));
}

/**
 * Versions are compared by the one whose content they have, so a later change that was itself undone is no
 * obstacle. If someone else saved the record between two versions of the batch, it goes back only to theirs.
 */
function stepFor(batchId: number, versions: readonly Saved[]): Omit<UndoStep, "id"> {
  const last = versions.findLastIndex(([, batch]) => batch === batchId);
  const earlier = versions.slice(0, last).findLast(([, batch]) => batch !== batchId);
  const contentOf = (saved: Saved | undefined): number => (saved ? (saved[2] ?? saved[0]) : 0);
  const [now, restores] = [contentOf(versions.at(-1)), contentOf(earlier)];
  const isAsWritten = now === contentOf(versions[last]);
  return {
    action: now === restores ? "DONE" : isAsWritten ? "RESTORE" : "LEAVE",
    currentVersion: versions.at(-1)?.[0] ?? 0,
    earlierVersion: earlier?.[0],
    restores,
  };
}
