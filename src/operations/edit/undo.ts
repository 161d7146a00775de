import { phrase } from "../../languages/phrase.js";
import { isDeleted } from "../../rules/records/authority.js";
import { findBatchesById } from "../../store/read/batches.js";
import { findVersionsInBatch } from "../../store/read/versions.js";
import type { Batch } from "../history/batches.js";
import type { LeftRecord, UndoCounts, UndoOutcome } from "../history/undo.js";
import { originalOf, undoBatch } from "../history/undo.js";
import { MAX_PAGE_SIZE } from "../paging/page.js";
import { requireEditor } from "../session/access.js";
import { OperationError } from "../session/errors.js";
import { parseBatchId } from "../session/ids.js";
import type { Session } from "../session/session.js";
import { clashWarning, findNewConflicts, type Warning } from "./check-edit.js";
import type { EditError } from "./edit.js";
import type { EditInput } from "./inputs.js";

export interface UndoInput extends EditInput {
  readonly id: string;
}

export interface UndoResult extends UndoCounts {
  readonly undoId: number | undefined;
  readonly leftRecords: readonly LeftRecord[];
  readonly userErrors: readonly EditError[];
  readonly warnings: readonly Warning[];
}

export async function undoForEditor(
  session: Session,
  { id, dryRun }: UndoInput,
): Promise<UndoResult> {
  requireEditor(session, "batchUndo");
  const [batch] = await findBatchesById(session.database, [parseBatchId(id)]);
  if (!batch) return refused({ code: "NOT_FOUND", path: "id", message: phrase("noSuchBatch", id) });
  const warnings = await findConflictsToCome(session, batch);
  const leftRecords: LeftRecord[] = [];
  if (!dryRun) session.caches.clear();
  const { counts, undoId } = await undoAndGather(session, batch, dryRun, leftRecords);
  const changed = counts.removed + counts.restored;
  if (changed + counts.left === 0 && undoId === undefined)
    return refused({ code: "ALREADY_UNDONE", path: "id", message: phrase("alreadyUndone", id) });
  return { ...counts, undoId, leftRecords, userErrors: [], warnings: changed > 0 ? warnings : [] };
}

async function undoAndGather(
  { primary, editor }: Session,
  batch: Batch,
  dryRun: UndoInput["dryRun"],
  left: LeftRecord[],
): Promise<UndoOutcome> {
  let hasWritten = false;
  try {
    return await undoBatch(primary, batch, {
      dryRun,
      editor,
      onLeft: (records) => void left.push(...records.slice(0, MAX_PAGE_SIZE - left.length)),
      onProgress({ removed, restored }) {
        hasWritten = !dryRun && removed + restored > 0;
      },
    });
  } catch (error) {
    // The usual messages say that nothing was saved.
    if (!hasWritten) throw error;
    throw new OperationError(
      "UNAVAILABLE",
      "The undo stopped before its end. Send it again to complete it.",
    );
  }
}

function refused(error: EditError): UndoResult {
  const counts = { removed: 0, restored: 0, left: 0 };
  return { ...counts, undoId: undefined, leftRecords: [], userErrors: [error], warnings: [] };
}

/** Another record may have taken a heading that an action gave up. After an import, as during one, that is for the audit to find. */
async function findConflictsToCome(session: Session, batch: Batch): Promise<Warning[]> {
  const { kind } = await originalOf(session.database, batch);
  if (kind === "IMPORT" || kind === "SYNC" || kind === "ESTABLISH") return [];
  const versions = await findVersionsInBatch(session.database, batch.id, undefined, MAX_PAGE_SIZE);
  const ownIds = versions.map(({ authorityId }) => authorityId);
  const warnings: Warning[] = [];
  for (const { previous, record } of versions) {
    if (!previous || isDeleted(previous)) continue;
    const clashes = await findNewConflicts(session, previous, record, ownIds);
    warnings.push(...clashes.map((clash) => clashWarning(clash, previous)));
  }
  return warnings;
}
