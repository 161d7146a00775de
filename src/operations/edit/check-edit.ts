import { phrase } from "../../languages/phrase.js";
import { formatField } from "../../marc/field-text.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { occurrenceOf } from "../../marc/record.js";
import { checkRecord } from "../../rules/checks/check-record.js";
import { type Problem, problem } from "../../rules/checks/problem.js";
import type { ProblemInField } from "../../rules/checks/problem-fields.js";
import { inTheirFields } from "../../rules/checks/problem-fields.js";
import { doubtsAbout, leftBehindByHeading } from "../../rules/editing/doubts.js";
import { formatOf } from "../../rules/fields/field-context.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { namesMeeting } from "../../rules/meeting/naming.js";
import { concernsMeetings, isDeleted } from "../../rules/records/authority.js";
import { lccnOf } from "../../rules/records/identifiers.js";
import { nacoKey } from "../../rules/records/naco.js";
import { type Clash, findClashes } from "../../store/audit/conflicts.js";
import { findVersionBefore } from "../../store/read/versions.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { getByIdentifier } from "../authorities/records.js";
import { findLikelyDuplicates } from "../search/duplicates.js";
import type { Session } from "../session/session.js";
import { formatError, nameOf, Refusal, refusal } from "./user-errors.js";

export interface Warning extends ProblemInField {
  /** The other record that it speaks of. */
  readonly otherId?: number;
}

export interface EditBackground {
  /** The version that the record replaces. */
  readonly before?: MarcRecord;
  /** Records whose errors it may inherit. What a cataloguer did not bring in does not stop them. */
  readonly inheritsFrom: readonly MarcRecord[];
  readonly ownIds: readonly number[];
  /** For a restoration, the number in the feed of the change that ended the restored version. */
  readonly heldUntil?: number;
  /** Records that the edit is meant to differ from. */
  readonly toldApart?: readonly StoredRecord[];
}

/** Refuses a record with a new format error or a new conflict, and returns what is left to warn of. */
export async function checkEdit(
  session: Session,
  record: MarcRecord,
  { before, inheritsFrom, ownIds, heldUntil, toldApart = [] }: EditBackground,
): Promise<Warning[]> {
  if (
    formatOf(record) !== "AUTHORITY" ||
    (!before && mainField(record) && !concernsMeetings(record))
  ) {
    throw refusal("NOT_A_MEETING", "marc", phrase("notAMeeting"));
  }
  const problems = inTheirFields(checkRecord(record), record);
  const errors = newErrors(
    problems,
    inheritsFrom.flatMap((earlier) => checkRecord(earlier)),
  );
  if (errors.length > 0) throw new Refusal(errors.map(formatError));
  if (isDeleted(record)) return problems;

  const clashes = await findClashes(session.database, record, ownIds);
  const [heading, former] = [mainField(record), headingInUse(before)];
  for (const clash of newConflictsAmong(clashes, record, before)) {
    const { field, other } = clash;
    if (heldUntil === undefined || !(await stoodAt(session, clash, heldUntil)))
      throw refusal("HEADING_CONFLICT", field.tag, phrase("headingTaken", nameOf(other)), other);
  }
  const isNewName = heading && !(former && formatField(former) === formatField(heading));
  const distinctIds = [...ownIds, ...toldApart.map(({ id }) => id)];
  const duplicates = isNewName ? await findLikelyDuplicates(session, record, distinctIds) : [];
  const lccn = before && lccnOf(before) === lccnOf(record) ? undefined : lccnOf(record);
  const holder = lccn ? await getByIdentifier(session, lccn) : undefined;
  if (
    holder &&
    lccnOf(holder.record) === lccn &&
    !isDeleted(holder.record) &&
    !ownIds.includes(holder.id)
  )
    duplicates.unshift(holder);
  return [
    ...problems,
    ...inTheirFields(
      [
        ...doubtsAbout(record, inheritsFrom),
        ...(before ? leftBehindByHeading(record, before) : []),
      ],
      record,
    ),
    ...(former && heading && namesMeeting(former) && !namesMeeting(heading)
      ? [problem("NAME_TYPE_MISMATCH", { tag: heading.tag }, phrase("notFoundAsMeeting"))]
      : []),
    ...inTheirFields(
      clashes.map((clash) => clashWarning(clash, record)),
      record,
    ),
    ...[...new Map(duplicates.map((other) => [other.id, other])).values()].map((other) =>
      duplicateWarning(other, heading),
    ),
  ];
}

/** The records that have the heading which `record` takes in place of that of `before`. */
export async function findNewConflicts(
  session: Session,
  record: MarcRecord,
  before: MarcRecord,
  ownIds: readonly number[],
): Promise<Clash[]> {
  const heading = mainField(record);
  if (!heading || hasHeading(before, heading)) return [];
  return newConflictsAmong(await findClashes(session.database, record, ownIds), record, before);
}

function newConflictsAmong(
  clashes: readonly Clash[],
  record: MarcRecord,
  before: MarcRecord | undefined,
): Clash[] {
  return clashes.filter(
    ({ field, isWithHeading }) =>
      isWithHeading && field === mainField(record) && !hasHeading(before, field),
  );
}

/** Whether the other record had this heading before that change already. */
async function stoodAt(
  session: Session,
  { field, other }: Clash,
  change: number,
): Promise<boolean> {
  return hasHeading((await findVersionBefore(session.database, other.id, change))?.record, field);
}

function hasHeading(record: MarcRecord | undefined, field: DataField): boolean {
  const own = headingInUse(record);
  return own !== undefined && nacoKey(own) === nacoKey(field);
}

function headingInUse(record: MarcRecord | undefined): DataField | undefined {
  return record && !isDeleted(record) ? mainField(record) : undefined;
}

function duplicateWarning(other: StoredRecord, heading: DataField | undefined): Warning {
  const warning = problem(
    "LIKELY_DUPLICATE",
    { tag: heading?.tag },
    phrase("sameMeeting", nameOf(other)),
  );
  return { ...warning, otherId: other.id };
}

function newErrors(problems: readonly Problem[], inherited: readonly Problem[]): Problem[] {
  const signature = ({ code, tag, indicator, subfield, position }: Problem): string =>
    [code, tag, indicator, subfield, position].join();
  // A former heading takes its errors with it when it becomes a variant.
  const known = inherited
    .flatMap((one) =>
      one.tag?.startsWith("1") ? [one, { ...one, tag: `4${one.tag.slice(1)}` }] : one,
    )
    .map(signature);
  return problems.filter((found) => {
    const at = known.indexOf(signature(found));
    if (at >= 0) known.splice(at, 1);
    return at < 0 && found.severity === "ERROR";
  });
}

export function clashWarning({ field, other, isWithHeading }: Clash, record: MarcRecord): Warning {
  const occurrence = occurrenceOf(field, record);
  const message = phrase(isWithHeading ? "alsoHeading" : "alsoVariant", nameOf(other));
  const warning = problem("NAME_CLASH", { tag: field.tag, occurrence }, message);
  return { ...warning, otherId: other.id };
}
