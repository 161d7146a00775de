import type { PreparedRecord } from "../../rows/prepared-record.js";
import { contentDigest, digestWithSource } from "../../rows/stored-record.js";
import type { Incoming } from "./incoming.js";
import type { Known, KnownRecords, Version } from "./known-records.js";

export const SKIP_REASONS = [
  "notAboutMeetings",
  "older",
  "repeated",
  "editedHere",
  "notHeld",
] as const;
export type SkipReason = (typeof SKIP_REASONS)[number];
export type Outcome = "created" | "updated" | "unchanged" | "deleted" | SkipReason;

export type Notice = "EDITED_HERE" | "SAME_NUMBER" | "WEAK_MATCH" | "REPEATED";

export interface PlanOptions {
  /** Whether a record that was edited here may be replaced. */
  readonly overwriteEdits?: boolean;
  /** Told of each record whose outcome may not be what its sender meant. */
  readonly onNotice: (notice: Notice, record: PreparedRecord) => void;
}

export interface Change {
  readonly known: Known;
  readonly record: PreparedRecord;
}

const CHANGES: readonly Outcome[] = ["created", "updated", "deleted"];

/** What becomes of each record of a portion, in order, and what has to be written for that. */
export function planPortion(
  portion: readonly Incoming[],
  records: KnownRecords,
  options: PlanOptions,
): { outcomes: Outcome[]; changes: Change[] } {
  const outcomes = portion.map(
    ({ isDeleted }): Outcome => (isDeleted ? "notHeld" : "notAboutMeetings"),
  );
  const newest = new Map<Known, { at: number; record: PreparedRecord }>();
  for (const [at, known] of matchAll(portion, records, options).entries()) {
    if (!known) continue;
    const incoming = portion[at] as Incoming;
    const record = incoming.prepare(incoming.source ? undefined : known.source);
    const earlier = newest.get(known);
    if (isOlder(record, earlier?.record)) {
      outcomes[at] = "older";
      continue;
    }
    if (earlier) outcomes[earlier.at] = reasonToPassOver(earlier.record, record, options);
    newest.set(known, { at, record });
  }
  const changes: Change[] = [];
  for (const [known, { at, record }] of newest) {
    outcomes[at] = outcomeOf(record, known.current, options);
    if (CHANGES.includes(outcomes[at])) changes.push({ known, record });
  }
  return { outcomes, changes };
}

// Ours come first, so that a deletion finds its record wherever it stands in the portion.
function matchAll(
  portion: readonly Incoming[],
  records: KnownRecords,
  { onNotice }: PlanOptions,
): (Known | undefined)[] {
  const ofOurs = portion.map((incoming) => incoming.prepared && records.admit(incoming));
  return portion.map((incoming, at) => {
    const { known, isInDoubt } = ofOurs[at] ?? records.find(incoming);
    if (isInDoubt && (incoming.prepared || incoming.isDeleted))
      onNotice(known && !ofOurs[at]?.isNew ? "WEAK_MATCH" : "SAME_NUMBER", incoming.prepare());
    return known;
  });
}

function reasonToPassOver(
  earlier: PreparedRecord,
  later: PreparedRecord,
  { onNotice }: PlanOptions,
): SkipReason {
  if (isOlder(earlier, later) || later.isDeleted) return "older";
  if (contentDigest(earlier.marc.toString()) !== contentDigest(later.marc.toString()))
    onNotice("REPEATED", later);
  return "repeated";
}

function outcomeOf(
  record: PreparedRecord,
  current: Version | undefined,
  options: PlanOptions,
): Outcome {
  if (current && isUnchanged(record, current)) return "unchanged";
  const isEdited = current !== undefined && current.origin !== "IMPORT";
  if (isEdited && !options.overwriteEdits) {
    options.onNotice("EDITED_HERE", record);
    return "editedHere";
  }
  if (isOlder(record, isEdited ? { ...current, isDeleted: false } : current)) return "older";
  if (record.isDeleted) return "deleted";
  return current ? "updated" : "created";
}

function isUnchanged(record: PreparedRecord, other: Version): boolean {
  const marc = record.marc.toString();
  if ("digest" in other) return other.digest === digestWithSource(marc);
  return other.marc === marc || digestWithSource(other.marc) === digestWithSource(marc);
}

// A deletion often keeps the 005 of the version that it deletes, and is still the later of the two.
function isOlder(
  { stamp, isDeleted }: PreparedRecord,
  other: Pick<Version, "stamp" | "isDeleted"> | undefined,
): boolean {
  if (!stamp || !other?.stamp) return false;
  return stamp < other.stamp || (stamp === other.stamp && other.isDeleted && !isDeleted);
}
