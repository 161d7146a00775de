import { phrase } from "../../languages/phrase.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { withLeaderCode } from "../../marc/record.js";
import type { Problem } from "../../rules/checks/problem.js";
import { withFields } from "../../rules/editing/fields.js";
import { BLANK_RECORD } from "../../rules/editing/housekeeping.js";
import {
  nameChangeLink,
  otherScriptsOfNewName,
  withLinksTo,
} from "../../rules/editing/renaming/name-change.js";
import { styleOfRecord } from "../../rules/editing/structured.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { isReferenceRecord } from "../../rules/records/authority.js";
import { nacoKey } from "../../rules/records/naco.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { findNextId } from "../../store/write/write-versions.js";
import type { Session } from "../session/session.js";
import { checkEdit } from "./check-edit.js";
import { numberNewRecord } from "./create.js";
import type { NameChangeInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { edited, findHeldRecord } from "./plan.js";
import { withChanges } from "./read-input.js";
import { refusal } from "./user-errors.js";

/** Each later name gets a record unless it has one, linked both ways with the record of the earlier name, which stays in use. */
export async function planNameChange(session: Session, input: NameChangeInput): Promise<Plan> {
  const held = await findHeldRecord(session.database, input);
  const { newHeadings = [], successorIds = [] } = input;
  const isSplit = newHeadings.length + successorIds.length > 1;
  const drafts = draftSuccessors(held, input, isSplit);
  const firstId = await findNextId(session.database);
  const successors: StoredRecord[] = [];
  const warnings: Problem[] = [];
  for (const [at, draft] of drafts.entries()) {
    const lastSerial = Number(successors.at(-1)?.controlNumber.replace(/\D/g, "") ?? 0);
    const serial = Math.max(firstId + at, lastSerial + 1);
    const made = await numberNewRecord(session, draft, firstId + at, serial);
    const background = { inheritsFrom: [held.record], ownIds: [held.id] };
    warnings.push(...(await checkEdit(session, made.record, background)));
    successors.push(made);
  }
  for (const [at, id] of successorIds.entries()) {
    const later = await findSuccessor(session, id, `successorIds[${at}]`, [held, ...successors]);
    const sourced = withChanges(later.record, { sources: input.sources });
    successors.push(edited(session, later, withLinksTo(sourced, [held], "EARLIER", isSplit)));
  }
  const earlier = edited(session, held, withLinksTo(held.record, successors, "LATER", isSplit));
  return { versions: [...successors, earlier], successors, kind: "NAME_CHANGE", warnings };
}

async function findSuccessor(
  session: Session,
  id: string,
  path: string,
  taken: readonly StoredRecord[],
): Promise<StoredRecord> {
  const later = await findHeldRecord(session.database, { id, names: { id: path, version: path } });
  if (taken.some((one) => one.id === later.id))
    throw refusal("INVALID_INPUT", path, phrase("newHeadingsAlike"));
  if (!mainField(later.record) || isReferenceRecord(later.record))
    throw refusal("INVALID_INPUT", path, phrase("nameChangeIncomplete"));
  return later;
}

function draftSuccessors(
  held: StoredRecord,
  { newHeadings = [], successorIds = [], sources }: NameChangeInput,
  isSplit: boolean,
): MarcRecord[] {
  const heading = mainField(held.record);
  const isEmpty = newHeadings.length + successorIds.length === 0;
  if (!heading || isReferenceRecord(held.record) || isEmpty)
    throw refusal("INVALID_INPUT", isEmpty ? "newHeadings" : "id", phrase("nameChangeIncomplete"));
  const blank =
    styleOfRecord(held.record) === "UNPUNCTUATED"
      ? withLeaderCode(BLANK_RECORD, 18, "c")
      : BLANK_RECORD;
  const names = [nacoKey(heading)];
  return newHeadings.map((newHeading, at) => {
    const ownPath = `newHeadings[${at}]`;
    const draft = withChanges(blank, { heading: newHeading, beside: heading, sources }, (path) =>
      path === "heading" ? ownPath : path,
    );
    const field = mainField(draft) as DataField;
    const name = nacoKey(field);
    if (names.includes(name)) {
      throw refusal("HEADING_CONFLICT", ownPath, phrase("newHeadingsAlike"));
    }
    names.push(name);
    return withFields(draft, [
      ...otherScriptsOfNewName(held.record, field),
      nameChangeLink(held, "EARLIER", isSplit),
    ]);
  });
}
