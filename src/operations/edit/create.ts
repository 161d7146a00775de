import { phrase } from "../../languages/phrase.js";
import type { MarcRecord } from "../../marc/record.js";
import { controlValue } from "../../marc/record.js";
import { inTheirFields } from "../../rules/checks/problem-fields.js";
import { leftBehindByHeading } from "../../rules/editing/doubts.js";
import { BLANK_RECORD, numbered, stamped } from "../../rules/editing/housekeeping.js";
import { controlText } from "../../rules/records/identifiers.js";
import { findByIdentity, findFreeNumbers } from "../../store/read/authorities.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { findNextId } from "../../store/write/write-versions.js";
import type { Session } from "../session/session.js";
import { checkEdit } from "./check-edit.js";
import type { CreateInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { readMarc, withChanges } from "./read-input.js";
import { nameOf, refusal } from "./user-errors.js";

export async function planCreation(session: Session, input: CreateInput): Promise<Plan> {
  const read = await readMarc(input.marc, BLANK_RECORD);
  const created = await numberNewRecord(
    session,
    withChanges(read.record, input),
    await findNextId(session.database),
  );
  const warnings = await checkEdit(session, created.record, { inheritsFrom: [], ownIds: [] });
  const outdated = inTheirFields(leftBehindByHeading(created.record, read.record), created.record);
  return {
    versions: [created],
    kind: "CREATE",
    warnings: [...read.warnings, ...outdated, ...warnings],
  };
}

/** The first version of a record. Unless it brings a number, it gets the first free one from `firstSerial` on. */
export async function numberNewRecord(
  { cataloguer, database }: Session,
  given: MarcRecord,
  id: number,
  firstSerial = id,
): Promise<StoredRecord> {
  const number = controlValue(given, "001")?.trim();
  if (number && !/[\p{L}\p{N}]/u.test(number)) {
    throw refusal("INVALID_INPUT", "001", phrase("numberWithoutDigits"));
  }
  const [free = ""] = await findFreeNumbers(database, cataloguer.organization, firstSerial, 1);
  const record = stamped(numbered(given, free, cataloguer), undefined, new Date());
  const holder = number ? await findByIdentity(database, record) : undefined;
  if (holder?.isHeld)
    throw refusal("NUMBER_TAKEN", "001", phrase("numberTaken", nameOf(holder)), holder);
  const controlNumber = controlText(record, "001") ?? "";
  // A number whose record was taken back by an undo is free, and brings that record's id with it.
  return { id: holder?.id ?? id, controlNumber, version: (holder?.version ?? 0) + 1, record };
}
