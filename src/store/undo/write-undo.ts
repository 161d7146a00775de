import type { PoolClient } from "pg";
import { withLeaderCode } from "../../marc/record.js";
import type { Queryable } from "../db/queryable.js";
import { NO_ROWS } from "../rows/derived-rows.js";
import type { Deriver } from "../rows/deriver.js";
import { type Origin, type PreparedRecord, prepareRecord } from "../rows/prepared-record.js";
import { unpackRecord } from "../rows/stored-record.js";
import { OpenBatch } from "../write/batch.js";
import { writeVersions } from "../write/write-versions.js";
import type { UndoStep } from "./steps.js";

// Every function here is for the only writer to call.

/** The batch for an undo: that of a run which was stopped, or else a new one. */
export async function openUndo(
  client: Queryable,
  undoes: number,
  editor: string | undefined,
): Promise<OpenBatch> {
  const { rows } = await client.query<{ id: number }>(
    "select id from batches where undoes = $1 and is_unfinished",
    [undoes],
  );
  return new OpenBatch({ kind: "UNDO", editor, undoes }, rows[0]?.id);
}

/**
 * The batch that `undoId` takes back is now undone. If that was an undo, the one before it is in force
 * again, and so on by turns. An undo that was stopped and then undone has nothing left to go on with.
 */
export async function finishUndo(client: PoolClient, undoId: number): Promise<void> {
  await client.query(
    `with recursive chain as (
       select id, undoes, null::integer as undo_id, false as is_undone from batches where id = $1
       union all
       select earlier.id, earlier.undoes, chain.id, not chain.is_undone from chain join batches earlier on earlier.id = chain.undoes
     )
     update batches set is_unfinished = false, undone_by = case when chain.is_undone then chain.undo_id end
       from chain where batches.id = chain.id`,
    [undoId],
  );
}

interface Content {
  readonly marc: string;
  readonly origin: Origin;
  readonly stamp: string | null;
  readonly controlNumber: string;
}

const CONTENTS = `
  select content.*, held.control_number as "controlNumber"
    from unnest($1::integer[], $2::integer[]) with ordinality as asked (id, version, at),
         lateral (select * from records where id = asked.id offset 0) held,
         lateral (select marc, origin, stamp from former_versions where (record_id, version) = (asked.id, asked.version)
                  union all
                  select held.marc, held.origin, null where asked.version is null) content
   order by at`;

/** Gives each record the content that it had before the batch, as a new version. */
export async function writeUndoSteps(
  client: PoolClient,
  undo: OpenBatch,
  steps: readonly UndoStep[],
  editor: string | undefined,
  deriver: Deriver,
): Promise<void> {
  const { rows } = await client.query<Content>(CONTENTS, [
    steps.map(({ id }) => id),
    steps.map(({ earlierVersion }) => earlierVersion),
  ]);
  const records = steps.map(({ restores }, at) => prepare(rows[at] as Content, restores, editor));
  const derived = (await deriver.derive(records.filter(({ restores }) => restores !== 0))).values();
  const replacements = records.map((record, at) => ({
    id: steps[at]?.id as number,
    record,
    rows: (record.restores !== 0 && derived.next().value) || NO_ROWS,
  }));
  await writeVersions(client, undo, [], replacements);
}

function prepare(
  { marc, origin, stamp, controlNumber }: Content,
  restores: number,
  editor: string | undefined,
): PreparedRecord {
  const record = unpackRecord(marc);
  const prepared = { stamp: stamp ?? undefined, restores };
  if (restores > 0) return { ...prepareRecord(record, { origin, editor }), ...prepared };
  // A record without a 001 has a number made from its content, which the new leader would change.
  const deleted = withLeaderCode(record, 5, "d");
  return { ...prepareRecord(deleted, { origin, editor }, controlNumber), ...prepared };
}
