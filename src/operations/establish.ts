import type { Pool, PoolClient } from "pg";
import type { DataField, MarcRecord } from "../marc/record.js";
import { evidenceIn, needOfRecord, type Obstacle } from "../rules/editing/establishing/evidence.js";
import { provisionalRecord } from "../rules/editing/establishing/record.js";
import type { Cataloguer } from "../rules/editing/housekeeping.js";
import { formatOf } from "../rules/fields/field-context.js";
import { keysOf } from "../rules/headings/keys.js";
import { isAuthorized, isDeleted } from "../rules/records/authority.js";
import { namesOf } from "../rules/records/names.js";
import { citedInField } from "../rules/resolve/cited-heading.js";
import { verdictOn } from "../rules/resolve/verdict.js";
import { citedMeetings } from "../rules/works/cited-meetings.js";
import { asOnlyWriter } from "../store/db/transaction.js";
import { findFreeNumbers } from "../store/read/authorities.js";
import { findNamesWithKey } from "../store/read/names.js";
import { judgeAll } from "../store/read/resolve.js";
import { planAnew } from "../store/relink/relink.js";
import { storedIdentity } from "../store/rows/prepared-record.js";
import type { StoredRecord } from "../store/rows/stored-record.js";
import { Vocabulary } from "../store/rows/vocabulary.js";
import { type TalliedMeeting, Tally } from "../store/works/tally.js";
import { analyzeAfterLoad } from "../store/write/analyze.js";
import { OpenBatch } from "../store/write/batch.js";
import { checkRulesVersion } from "../store/write/rules-version.js";
import { findNextId, saveVersions } from "../store/write/write-versions.js";

/** A line of the report: a record that was made, or a work's heading that got none. */
export type EstablishEntry = { readonly heading: DataField } & (
  | { readonly outcome: "CREATED"; readonly uses: number; readonly controlNumber?: string }
  | {
      readonly outcome: Obstacle;
      readonly work: MarcRecord;
      readonly candidates: readonly StoredRecord[];
    }
);

export interface EstablishOptions {
  readonly cataloguer: Cataloguer;
  readonly dryRun?: boolean;
  /** For a dry run: records that are taken as if they had been imported. */
  readonly unimported?: AsyncIterable<MarcRecord>;
  readonly onEntry: (entry: EstablishEntry) => void;
  readonly signal?: AbortSignal;
}

const PORTION_SIZE = 2000;

/**
 * Makes a provisional record for each meeting that works name and no record covers. Each portion of
 * records is committed by itself, so a run that was killed is completed by the next.
 */
export async function establish(pool: Pool, options: EstablishOptions): Promise<void> {
  const { cataloguer, dryRun, unimported, onEntry, signal } = options;
  const vocabulary = new Vocabulary();
  const batch = new OpenBatch({ kind: "ESTABLISH" });
  const tally = await Tally.open(pool);
  let created = 0;
  try {
    let portion: MarcRecord[] = [];
    for await (const record of unimported ?? []) {
      if (portion.push(record) < PORTION_SIZE) continue;
      await countUnimported(pool, tally, portion, options);
      portion = [];
    }
    await countUnimported(pool, tally, portion, options);
    for await (const works of tally.unsettledWorks())
      await count(
        pool,
        tally,
        works.map(({ record }) => record),
        options,
      );
    for await (const meetings of tally.meetings()) {
      signal?.throwIfAborted();
      const made = dryRun
        ? meetings
        : await asOnlyWriter(pool, (client) =>
            create(client, batch, meetings, cataloguer, vocabulary),
          );
      for (const meeting of made) onEntry({ outcome: "CREATED", ...meeting });
      created += made.length;
    }
  } finally {
    tally.close();
  }
  if (!dryRun) await analyzeAfterLoad(pool, created);
}

async function count(
  pool: Pool,
  tally: Tally,
  works: readonly MarcRecord[],
  { onEntry, signal }: EstablishOptions,
): Promise<void> {
  signal?.throwIfAborted();
  const headings = works.flatMap((work) =>
    citedMeetings(work).map(({ field }) => ({ work, field, cited: citedInField(field, work) })),
  );
  const judged = await judgeAll(pool, headings, ({ field, cited }, findings) => {
    const verdict = verdictOn(cited, findings);
    return { verdict, need: needOfRecord(field, cited, verdict, findings) };
  });
  const evidence = judged.flatMap(({ question: { work, field }, answer: { verdict, need } }) => {
    const found = need === "LACKING" ? evidenceIn(field, work) : need;
    if (typeof found !== "string") return found ?? [];
    const candidates = verdict.found.map(({ authority }) => authority);
    onEntry({ outcome: found, heading: field, work, candidates });
    return [];
  });
  await tally.add(evidence);
}

/** A work stands in for its stored version, and an authority record covers the meetings that it names. */
async function countUnimported(
  pool: Pool,
  tally: Tally,
  records: readonly MarcRecord[],
  options: EstablishOptions,
): Promise<void> {
  const keysIn = (record: MarcRecord): string[] => {
    if (formatOf(record) !== "AUTHORITY") return [storedIdentity(record).key];
    return namesOf(record)
      .filter(({ role }) => isAuthorized(record) && (role === "HEADING" || role === "SEE_FROM"))
      .map(({ folded }) => keysOf(folded).matchKey);
  };
  await tally.setAside(records.flatMap(keysIn));
  await count(
    pool,
    tally,
    records.filter((record) => !isDeleted(record)),
    options,
  );
}

async function create(
  client: PoolClient,
  batch: OpenBatch,
  meetings: readonly TalliedMeeting[],
  cataloguer: Cataloguer,
  vocabulary: Vocabulary,
): Promise<(TalliedMeeting & { controlNumber: string })[]> {
  await checkRulesVersion(client);
  await planAnew(client);
  // Another writer may have made one of the records since the works were counted.
  const namesakes = await findNamesWithKey(
    client,
    meetings.map(({ key }) => key),
  );
  const lacking = meetings.filter(
    (_, at) =>
      !namesakes[at]?.some(
        ({ role, authority }) => role === "HEADING" && isAuthorized(authority.record),
      ),
  );
  const firstId = await findNextId(client);
  const numbers = await findFreeNumbers(client, cataloguer.organization, firstId, lacking.length);
  const made = lacking.map((meeting, at) => ({ ...meeting, controlNumber: numbers[at] as string }));
  const versions = made.map(({ heading, others, controlNumber }, at) => ({
    id: firstId + at,
    version: 1,
    controlNumber,
    record: provisionalRecord(heading, others, controlNumber, cataloguer),
  }));
  await saveVersions(client, batch, versions, { origin: "ESTABLISH" }, vocabulary);
  await vocabulary.save(client);
  return made;
}
