import type { MarcRecord } from "../../marc/record.js";
import type { Problem } from "../../rules/checks/problem.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { Queryable } from "../../store/db/queryable.js";
import { findAuthorities } from "../../store/read/authorities.js";
import type { Origin } from "../../store/rows/prepared-record.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { parseAuthorityId } from "../session/ids.js";
import { refusal } from "./user-errors.js";

export interface Plan {
  /** The versions to save. The last is the one to answer with. */
  readonly versions: readonly StoredRecord[];
  /** Those of them that a change of name makes. */
  readonly successors?: readonly StoredRecord[];
  readonly origin: Origin;
  readonly warnings: readonly Problem[];
}

interface Expectation {
  readonly id: string;
  readonly expectedVersion?: number | null;
  /** The names of those two in the input. */
  readonly names?: { readonly id: string; readonly version: string };
  readonly mayBeDeleted?: boolean;
}

export async function findHeldRecord(
  database: Queryable,
  expectation: Expectation,
): Promise<StoredRecord> {
  const {
    id,
    expectedVersion,
    names = { id: "id", version: "expectedVersion" },
    mayBeDeleted,
  } = expectation;
  const [held] = await findAuthorities(database, [parseAuthorityId(id)]);
  if (!held)
    throw refusal(
      "NOT_FOUND",
      names.id,
      `There is no record ${id}.`,
      `Il n’y a pas de notice ${id}.`,
    );
  if (expectedVersion != null && expectedVersion !== held.version) {
    throw refusal(
      "STALE_VERSION",
      names.version,
      `Record ${id} is at version ${held.version}, not ${expectedVersion}. Read it again, and redo the change.`,
      `La notice ${id} en est à la version ${held.version}, non ${expectedVersion}. Relisez-la, et refaites le changement.`,
      held,
    );
  }
  if (isDeleted(held.record) && !mayBeDeleted) {
    throw refusal(
      "ALREADY_DELETED",
      names.id,
      `Record ${id} has been deleted. Restore one of its versions first.`,
      `La notice ${id} a été supprimée. Rétablissez d’abord une de ses versions.`,
    );
  }
  return held;
}

export function nextVersion(held: StoredRecord, record: MarcRecord): StoredRecord {
  return { ...held, version: held.version + 1, record };
}
