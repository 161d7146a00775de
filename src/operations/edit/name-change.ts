import { phrase } from "../../languages/phrase.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { withLeaderCode } from "../../marc/record.js";
import type { Problem } from "../../rules/checks/problem.js";
import { withFields } from "../../rules/editing/fields.js";
import { BLANK_RECORD } from "../../rules/editing/housekeeping.js";
import {
  nameChangeLink,
  otherScriptsOfNewName,
  withSuccessors,
} from "../../rules/editing/name-change.js";
import { styleOfRecord } from "../../rules/editing/structured.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { isReferenceRecord } from "../../rules/records/authority.js";
import { nacoKey } from "../../rules/records/naco.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { findNextId } from "../../store/write/write-versions.js";
import type { Session } from "../session/session.js";
import { revised } from "./change.js";
import { checkEdit } from "./check-edit.js";
import { numberNewRecord } from "./create.js";
import type { NameChangeInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { findHeldRecord } from "./plan.js";
import { withChanges } from "./read-input.js";
import { refusal } from "./user-errors.js";

/** A new record for each new name, linked both ways with the record of the earlier name, which stays in use. */
export async function planNameChange(session: Session, input: NameChangeInput): Promise<Plan> {
  const held = await findHeldRecord(session.database, input);
  const drafts = draftSuccessors(held, input);
  const firstId = await findNextId(session.database);
  const successors: StoredRecord[] = [];
  for (const [at, draft] of drafts.entries()) {
    const lastSerial = Number(successors.at(-1)?.controlNumber.replace(/\D/g, "") ?? 0);
    successors.push(
      await numberNewRecord(session, draft, firstId + at, Math.max(firstId + at, lastSerial + 1)),
    );
  }
  const earlier = revised(held, withSuccessors(held.record, successors));
  const warnings: Problem[] = [];
  for (const { record } of successors)
    warnings.push(
      ...(await checkEdit(session, record, { inheritsFrom: [held.record], ownIds: [held.id] })),
    );
  return { versions: [...successors, earlier], successors, kind: "NAME_CHANGE", warnings };
}

function draftSuccessors(
  held: StoredRecord,
  { newHeadings, sources }: NameChangeInput,
): MarcRecord[] {
  const heading = mainField(held.record);
  if (!heading || isReferenceRecord(held.record) || newHeadings.length === 0) {
    throw refusal(
      "INVALID_INPUT",
      newHeadings.length === 0 ? "newHeadings" : "id",
      phrase("nameChangeIncomplete"),
    );
  }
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
      nameChangeLink(held, "EARLIER", newHeadings.length > 1),
    ]);
  });
}
