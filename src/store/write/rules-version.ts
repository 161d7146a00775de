import type { PoolClient } from "pg";
import { RULES_VERSION } from "../../rules/derive/derive.js";
import { newerReleaseError } from "../db/store-error.js";

/** Gives the version of the rules behind the derived rows, and refuses newer ones than ours. */
export async function checkRulesVersion(client: PoolClient): Promise<number> {
  const { rows } = await client.query<{ rules_version: number }>("table derivation");
  const version = rows[0]?.rules_version ?? 0;
  if (version > RULES_VERSION) {
    throw newerReleaseError(`its rules are version ${version}, ours ${RULES_VERSION}`);
  }
  return version;
}
