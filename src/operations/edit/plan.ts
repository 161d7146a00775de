import { phrase } from "../../languages/phrase.js";
import type { MarcRecord } from "../../marc/record.js";
import type { Problem } from "../../rules/checks/problem.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { Queryable } from "../../store/db/queryable.js";
import { findAuthorities } from "../../store/read/authorities.js";
import type { BatchKind } from "../../store/read/batches.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { parseAuthorityId } from "../session/ids.js";
import { refusal } from "./user-errors.js";

export interface Plan {
  /** The versions to save. The last is the one to answer with. */
  readonly versions: readonly StoredRecord[];
  /** Those of them that a change of name makes. */
  readonly successors?: readonly StoredRecord[];
  readonly kind: BatchKind;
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
  if (!held) throw refusal("NOT_FOUND", names.id, phrase("noSuchId", id));
  if (expectedVersion != null && expectedVersion !== held.version) {
    throw refusal(
      "STALE_VERSION",
      names.version,
      phrase("staleVersion", id, held.version, expectedVersion),
      held,
    );
  }
  if (isDeleted(held.record) && !mayBeDeleted) {
    throw refusal("ALREADY_DELETED", names.id, phrase("alreadyDeleted", id));
  }
  return held;
}

export function nextVersion(held: StoredRecord, record: MarcRecord): StoredRecord {
  return { ...held, version: held.version + 1, record };
}
