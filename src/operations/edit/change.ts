import { phrase } from "../../languages/phrase.js";
import { withLeaderCode } from "../../marc/record.js";
import { problem } from "../../rules/checks/problem.js";
import { dataField } from "../../rules/editing/fields.js";
import { type MergedRecord, merge, withDeletionNote } from "../../rules/editing/merge.js";
import { coded } from "../../rules/headings/building/build.js";
import { areOtherMeetings, meetingOf } from "../../rules/meeting/meeting.js";
import { findTiedBatchesAfter } from "../../store/read/batches.js";
import { findLinks } from "../../store/read/links.js";
import { findVersions } from "../../store/read/versions.js";
import { fieldAt, type StoredRecord } from "../../store/rows/stored-record.js";
import { formatBatchId } from "../session/ids.js";
import type { Session } from "../session/session.js";
import { checkEdit } from "./check-edit.js";
import type { DeleteInput, MergeInput, RestoreInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { edited, findHeldRecord, revised } from "./plan.js";
import { refusal } from "./user-errors.js";

export async function planDeletion(session: Session, input: DeleteInput): Promise<Plan> {
  const held = await findHeldRecord(session.database, input);
  const reason = coded("i", input.reason);
  const explained =
    reason.length > 0 ? withDeletionNote(held.record, dataField("682", "  ", reason)) : held.record;
  return {
    versions: [revised(held, withLeaderCode(explained, 5, "d"))],
    kind: "DELETE",
    warnings: [],
  };
}

export async function planMerge(session: Session, input: MergeInput): Promise<Plan> {
  const leaving = await findHeldRecord(session.database, {
    id: input.id,
    expectedVersion: input.expectedVersion,
  });
  const staying = await findHeldRecord(session.database, {
    id: input.intoId,
    expectedVersion: input.expectedIntoVersion,
    names: { id: "intoId", version: "expectedIntoVersion" },
  });
  if (leaving.id === staying.id) {
    throw refusal("INVALID_INPUT", "intoId", phrase("mergedIntoItself"));
  }
  const links = (await findLinks(session.database, [leaving, staying])).flat();
  const withLinks = (one: StoredRecord, other: StoredRecord): MergedRecord => ({
    ...one,
    linksToOther: links
      .filter(({ source, target }) => source.id === one.id && target.id === other.id)
      .map(({ position }) => fieldAt(one, position)),
  });
  const { merged, survivor, leftBehind } = merge(
    withLinks(leaving, staying),
    withLinks(staying, leaving),
  );
  const next = edited(session, staying, survivor);
  const warnings = await checkEdit(session, next.record, {
    before: staying.record,
    inheritsFrom: [staying.record, leaving.record],
    ownIds: [staying.id, leaving.id],
  });
  const doubts = areOtherMeetings(meetingOf(leaving.record), meetingOf(staying.record))
    ? [problem("OTHER_MEETING", {}, phrase("otherMeeting"))]
    : [];
  return {
    versions: [revised(leaving, merged), next],
    kind: "MERGE",
    warnings: [...doubts, ...leftBehind, ...warnings],
  };
}

export async function planRestoration(session: Session, input: RestoreInput): Promise<Plan> {
  const held = await findHeldRecord(session.database, { ...input, mayBeDeleted: true });
  const versions = await findVersions(
    session.database,
    held.id,
    Math.min(input.version, held.version) + 1,
    2,
  );
  const [old, following] = [0, 1].map((step) =>
    versions.find(({ version }) => version === input.version + step),
  );
  if (!old) {
    throw refusal("NOT_FOUND", "version", phrase("noSuchVersion", input.id, held.version));
  }
  const next = revised(held, old.record);
  const warnings = await checkEdit(session, next.record, {
    before: held.record,
    inheritsFrom: [old.record],
    ownIds: [held.id],
    heldUntil: following?.change,
  });
  const halves = await findTiedBatchesAfter(session.database, held.id, old.version);
  const partial = halves.map((id) =>
    problem("PART_OF_BATCH", {}, phrase("partOfBatch", formatBatchId(id))),
  );
  return { versions: [next], kind: "RESTORE", warnings: [...partial, ...warnings] };
}
