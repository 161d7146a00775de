import { RULES_VERSION } from "../../rules/derive/derive.js";
import type { Queryable } from "../db/queryable.js";
import { newerReleaseError } from "../db/store-error.js";

/** Gives the version of the rules behind the derived rows, and refuses newer ones than ours. */
export async function checkRulesVersion(database: Queryable): Promise<number> {
  const { rows } = await database.query<{ rules_version: number }>("table derivation");
  const version = rows[0]?.rules_version ?? 0;
  if (version > RULES_VERSION) {
    throw newerReleaseError(`its rules are version ${version}, ours ${RULES_VERSION}`);
  }
  return version;
}
