import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { StoreError } from "../db/store-error.js";
import { accountFor, pathFromInside } from "./account.js";
import { locateBinaries, POSTGRES_MAJOR } from "./binaries.js";
import { adoptDraft } from "./draft.js";

export const DATABASE_USER = "vedette";

/** Makes sure that `cluster` is a PostgreSQL data folder which the embedded server can open. */
export async function ensureCluster(cluster: string): Promise<void> {
  fs.mkdirSync(dirname(cluster), { recursive: true, mode: 0o700 });
  if (!fs.statSync(cluster, { throwIfNoEntry: false })) await createCluster(cluster);
  const major = fs.readFileSync(join(cluster, "PG_VERSION"), "utf8").trim();
  if (major !== POSTGRES_MAJOR) {
    throw new StoreError(
      `${cluster} was made by PostgreSQL ${major}, and this release embeds ${POSTGRES_MAJOR}. ` +
        "Use the release of Vedette that wrote it, or another --data folder.",
    );
  }
}

// No password is needed: the only way in is a socket inside this folder, which is the owner's alone.
async function createCluster(cluster: string): Promise<void> {
  const account = accountFor(cluster);
  const binaries = await locateBinaries(account);
  const draft = fs.mkdtempSync(`${cluster}-draft-`);
  try {
    if (account.uid && account.gid) fs.chownSync(draft, account.uid, account.gid);
    await promisify(execFile)(
      join(binaries, "initdb"),
      [
        `--pgdata=${pathFromInside(draft, account)}`,
        `--username=${DATABASE_USER}`,
        "--auth-local=trust",
        "--auth-host=reject",
        "--encoding=UTF8",
        "--locale=C",
      ],
      { ...account, cwd: draft, env: { LC_ALL: "C" } },
    );
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    throw new StoreError(`Cannot create a database in ${cluster}. ${(error as Error).message}`);
  }
  adoptDraft(draft, cluster);
}
