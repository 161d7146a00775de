import { phrase } from "../../languages/phrase.js";
import { controlValue, type MarcRecord, withLeaderCode } from "../../marc/record.js";
import { problem } from "../../rules/checks/problem.js";
import { dataField, withControlField } from "../../rules/editing/fields.js";
import { stamped, withFixedCode } from "../../rules/editing/housekeeping.js";
import { type MergedRecord, merge, withDeletionNote } from "../../rules/editing/merge.js";
import { keepFormerHeading } from "../../rules/editing/rename.js";
import { coded } from "../../rules/headings/building/build.js";
import { identityOf } from "../../rules/records/identity.js";
import { isProvisional, LEVEL } from "../../rules/records/provisional.js";
import { findTiedBatchesAfter } from "../../store/read/batches.js";
import { findLinks } from "../../store/read/links.js";
import { findVersions } from "../../store/read/versions.js";
import { fieldAt, type StoredRecord } from "../../store/rows/stored-record.js";
import { formatBatchId } from "../session/ids.js";
import type { Session } from "../session/session.js";
import { checkEdit } from "./check-edit.js";
import type { DeleteInput, MergeInput, RestoreInput, UpdateInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { findHeldRecord, nextVersion } from "./plan.js";
import { readMarc, withChanges } from "./read-input.js";
import { refusal } from "./user-errors.js";

export async function planUpdate(session: Session, input: UpdateInput): Promise<Plan> {
  const held = await findHeldRecord(session.database, input);
  const read = await readMarc(input.marc, held.record);
  const changed = withChanges(
    read.record,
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
  const { record } = revised(held, keepFormerHeading(changed, held.record));
  const isConfirmed = input.confirm && isProvisional(record);
  const next = nextVersion(
    held,
    isConfirmed ? withFixedCode(record, LEVEL.position, LEVEL.full) : record,
  );
  const warnings = await checkEdit(session, next.record, {
    before: held.record,
    inheritsFrom: [held.record],
    ownIds: [held.id],
  });
  return { versions: [next], kind: "EDIT", warnings: [...read.warnings, ...warnings] };
}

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
  const next = revised(staying, survivor);
  const warnings = await checkEdit(session, next.record, {
    before: staying.record,
    inheritsFrom: [staying.record, leaving.record],
    ownIds: [staying.id, leaving.id],
  });
  return {
    versions: [revised(leaving, merged), next],
    kind: "MERGE",
    warnings: [...leftBehind, ...warnings],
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

/** The next version of a record. It keeps its number, so that updates from its source still find it. */
export function revised(held: StoredRecord, content: MarcRecord): StoredRecord {
  const [number, organization] = ["001", "003"].map(
    (tag) => controlValue(content, tag) ?? controlValue(held.record, tag),
  );
  const withNumber = withControlField(
    { ...content, source: held.record.source },
    "001",
    number ?? held.controlNumber,
  );
  const record =
    organization === undefined ? withNumber : withControlField(withNumber, "003", organization);
  const keyOf = (version: MarcRecord): string => identityOf(version, () => held.controlNumber).key;
  const [was, is] = [keyOf(held.record), keyOf(record)];
  if (was !== is) {
    throw refusal("NUMBER_CHANGED", "001", phrase("numberChanged", was, is));
  }
  return nextVersion(held, stamped(record, held.record, new Date()));
}
