import { phrase } from "../../languages/phrase.js";
import type { MarcRecord } from "../../marc/record.js";
import { problem } from "../../rules/checks/problem.js";
import { withFixedCode } from "../../rules/editing/housekeeping.js";
import { keepFormerHeading, withoutHeadingAsVariant } from "../../rules/editing/renaming/rename.js";
import { type Conflict, mergeEdits } from "../../rules/editing/three-way/record.js";
import { isAuthorized } from "../../rules/records/authority.js";
import { isProvisional, LEVEL } from "../../rules/records/provisional.js";
import { findVersions } from "../../store/read/versions.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Session } from "../session/session.js";
import { checkEdit, findNewConflicts } from "./check-edit.js";
import type { UpdateInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { edited, findHeldRecord } from "./plan.js";
import { readMarc, withChanges } from "./read-input.js";
import { nameOf, Refusal, refusal } from "./user-errors.js";

export async function planUpdate(session: Session, input: UpdateInput): Promise<Plan> {
  const held = await findHeldRecord(session.database, input);
  const base = await findBase(session, held, input);
  const read = await readMarc(input.marc, base);
  const own = withInput(read.record, input);
  const { record, conflicts } =
    base === held.record
      ? { record: own, conflicts: [] }
      : mergeEdits([base, own, held.record], input.decisions ?? []);
  try {
    refuseUndecided(conflicts);
    const plan = await planRevision(session, held, confirmed(record, input));
    return { ...plan, conflicts, warnings: [...read.warnings, ...plan.warnings] };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.userErrors, conflicts) : error;
  }
}

async function planRevision(
  session: Session,
  held: StoredRecord,
  content: MarcRecord,
): Promise<Plan> {
  // Those that had the same heading. As a variant, it would only be a conflict of another kind.
  const toldApart = (await findNewConflicts(session, held.record, content, [held.id]))
    .map(({ other }) => other)
    .filter(({ record }) => isAuthorized(record));
  const named =
    toldApart.length > 0
      ? withoutHeadingAsVariant(content)
      : keepFormerHeading(content, held.record);
  const next = edited(session, held, named);
  const warnings = await checkEdit(session, next.record, {
    before: held.record,
    inheritsFrom: [held.record],
    ownIds: [held.id],
    toldApart,
  });
  const notKept = toldApart.slice(0, 1).map((other) => ({
    ...problem("LEFT_BEHIND", {}, phrase("formerHeadingNotKept", nameOf(other))),
    otherId: other.id,
  }));
  return { versions: [next], kind: "EDIT", warnings: [...notKept, ...warnings], toldApart };
}

/** The record that the input was written for. */
async function findBase(
  { database }: Session,
  held: StoredRecord,
  { id, basedOnVersion }: UpdateInput,
): Promise<MarcRecord> {
  if (basedOnVersion == null || basedOnVersion === held.version) return held.record;
  const [base] = await findVersions(database, held.id, basedOnVersion, 1);
  if (base?.version === basedOnVersion) return base.record;
  throw refusal("NOT_FOUND", "basedOnVersion", phrase("noSuchVersion", id, held.version));
}

function withInput(record: MarcRecord, input: UpdateInput): MarcRecord {
  return withChanges(
    record,
    {
      heading: input.heading,
      variants: input.addVariants,
      seeAlso: input.addSeeAlso,
      equivalents: input.addEquivalents,
      governmentNumbers: input.addGovernmentNumbers,
      sources: input.addSources,
      notes: input.addNotes,
      details: input.details,
      fields: input.addFields,
      replaceFields: input.replaceFields,
      removeFields: input.removeFields,
    },
    (path) =>
      /^(?:heading|details|replace|remove)/.test(path)
        ? path
        : `add${path.charAt(0).toUpperCase()}${path.slice(1)}`,
  );
}

function confirmed(record: MarcRecord, { confirm }: UpdateInput): MarcRecord {
  return confirm && isProvisional(record)
    ? withFixedCode(record, LEVEL.position, LEVEL.full)
    : record;
}

function refuseUndecided(conflicts: readonly Conflict[]): void {
  const open = conflicts.filter(({ keep }) => !keep);
  if (open.length === 0) return;
  throw new Refusal(
    open.map(({ yours, theirs }) => ({
      code: "EDIT_CONFLICT",
      path: (yours ?? theirs ?? "").slice(0, 3),
      message: phrase("editConflict"),
    })),
  );
}
