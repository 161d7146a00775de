import type { Pool, PoolClient } from "pg";
import type { MarcRecord } from "../../marc/record.js";
import type { Problem } from "../../rules/checks/problem.js";
import { isDeleted } from "../../rules/records/authority.js";
import { asOnlyWriter } from "../../store/db/transaction.js";
import { findAuthorities } from "../../store/read/authorities.js";
import { type Origin, prepareRecord } from "../../store/rows/prepared-record.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { Vocabulary } from "../../store/rows/vocabulary.js";
import { checkRulesVersion } from "../../store/write/rules-version.js";
import { insertRecords, replaceRecords } from "../../store/write/write-versions.js";
import { parseAuthorityId } from "../ids.js";
import { Refusal, refusal, type UserError } from "./user-errors.js";

export interface EditResult {
  readonly authority?: StoredRecord;
  readonly userErrors: readonly UserError[];
  readonly warnings: readonly Problem[];
}

export interface Plan {
  /** The versions to save. The last is the one to answer with. */
  readonly versions: readonly StoredRecord[];
  readonly origin: Origin;
  readonly warnings: readonly Problem[];
}

/**
 * Plans and saves as the only writer, so that nothing can change between the checks and the write.
 * A dry run goes exactly the same way, and stops short of the write.
 */
export function edit(
  pool: Pool,
  dryRun: boolean | null | undefined,
  plan: (client: PoolClient) => Promise<Plan>,
): Promise<EditResult> {
  return asOnlyWriter(pool, async (client) => {
    await checkRulesVersion(client);
    try {
      const { versions, origin, warnings } = await plan(client);
      const vocabulary = new Vocabulary();
      for (const { id, version, record } of dryRun ? [] : versions) {
        const prepared = prepareRecord(record, { origin }, vocabulary);
        await (version === 1
          ? insertRecords(client, [prepared])
          : replaceRecords(client, [{ id, record: prepared }]));
      }
      await vocabulary.save(client);
      return { authority: versions.at(-1), userErrors: [], warnings };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { userErrors: error.userErrors, warnings: [] };
    }
  });
}

interface Expectation {
  readonly id: string;
  readonly expectedVersion: number | null | undefined;
  /** The names of those two in the input. */
  readonly places?: readonly [id: string, version: string];
  readonly mayBeDeleted?: boolean;
}

export async function heldRecord(
  client: PoolClient,
  expectation: Expectation,
): Promise<StoredRecord> {
  const { id, expectedVersion, places = ["id", "expectedVersion"], mayBeDeleted } = expectation;
  const [held] = await findAuthorities(client, [parseAuthorityId(id)]);
  if (!held)
    throw refusal(
      "NOT_FOUND",
      places[0],
      `There is no record ${id}.`,
      `Il n’y a pas de notice ${id}.`,
    );
  if (expectedVersion != null && expectedVersion !== held.version) {
    throw refusal(
      "STALE_VERSION",
      places[1],
      `Record ${id} is at version ${held.version}, not ${expectedVersion}. Read it again, and redo the change.`,
      `La notice ${id} en est à la version ${held.version}, non ${expectedVersion}. Relisez-la, et refaites le changement.`,
      held,
    );
  }
  if (isDeleted(held.record) && !mayBeDeleted) {
    throw refusal(
      "ALREADY_DELETED",
      places[0],
      `Record ${id} has been deleted. Restore one of its versions first.`,
      `La notice ${id} a été supprimée. Rétablissez d’abord une de ses versions.`,
    );
  }
  return held;
}

export function nextVersion(held: StoredRecord, record: MarcRecord): StoredRecord {
  return { ...held, version: held.version + 1, record };
}
