import { quote } from "../../marc/errors.js";
import type { MarcRecord } from "../../marc/record.js";
import { formatOf } from "../../rules/fields/field-context.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { mainHeading } from "../../rules/records/authority.js";
import { titleOf } from "../../rules/works/work.js";
import type { Batch } from "../../store/read/batches.js";
import { findBatches, findBatchesById } from "../../store/read/batches.js";
import { findEditors } from "../../store/read/editors.js";
import { findVersionsInBatch } from "../../store/read/versions.js";
import { Cursors, isCount } from "../paging/cursors.js";
import type { ForwardPaging, Page } from "../paging/page.js";
import { forwardPage, forwardSize } from "../paging/page.js";
import { requireEditor } from "../session/access.js";
import { OperationError } from "../session/errors.js";
import { parseBatchId } from "../session/ids.js";
import type { Session } from "../session/session.js";
import { batched } from "../session/session.js";
import type { VersionPage } from "./changes.js";

export type { Batch };
export type BatchPage = Page<Batch>;

export interface BatchRequest extends ForwardPaging {
  readonly editor?: string | null;
  readonly savedBefore?: string | null;
}

const CURSORS = new Cursors({
  list: (list): list is "batches" => list === "batches",
  id: isCount,
});
const CHANGE_CURSORS = new Cursors({ authorityId: isCount, version: isCount });

export async function listBatches(session: Session, request: BatchRequest): Promise<BatchPage> {
  requireEditor(session, "batches");
  const size = forwardSize(request.first);
  const belowId = CURSORS.decode("after", request.after)?.id;
  const filter = {
    belowId,
    editor: request.editor?.replaceAll("\0", ""),
    savedBefore: request.savedBefore == null ? undefined : parseTime(request.savedBefore),
  };
  const found = await findBatches(session.database, filter, size + 1);
  return forwardPage(found, size, belowId !== undefined, ({ id }) =>
    CURSORS.encode({ list: "batches", id }),
  );
}

function parseTime(text: string): Date {
  const isIso = /^[1-9]\d{3}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/.test(text);
  if (isIso && !Number.isNaN(Date.parse(text))) return new Date(text);
  throw new OperationError(
    "BAD_INPUT",
    `"savedBefore" must be a day or a time such as 2026-01-31T08:00:00Z, but is ${quote(text)}.`,
  );
}

export const loadBatch = batched((session, ids: readonly number[]) =>
  findBatchesById(session.database, ids),
);

export function getBatch(session: Session, id: string): Promise<Batch | undefined> {
  requireEditor(session, "batch");
  return loadBatch(session, parseBatchId(id));
}

export async function listEditorNames(session: Session): Promise<string[]> {
  return (await findEditors(session.database)).map(({ name }) => name);
}

export async function listChangesInBatch(
  session: Session,
  { id }: Batch,
  paging: ForwardPaging,
): Promise<VersionPage> {
  const size = forwardSize(paging.first);
  const after = CHANGE_CURSORS.decode("after", paging.after);
  session.budget.check();
  const versions = await findVersionsInBatch(session.database, id, after, size + 1);
  return forwardPage(versions, size, after !== undefined, (one) => CHANGE_CURSORS.encode(one));
}

/** The heading of an authority record or the title of a work. Holdings have neither. */
export function captionOf(record: MarcRecord): string | undefined {
  const heading = formatOf(record) === "AUTHORITY" ? mainHeading(record) : undefined;
  return heading ? displayHeading(heading) : titleOf(record) || undefined;
}
