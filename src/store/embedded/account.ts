import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { StoreError } from "../db/store-error.js";

/** Whom PostgreSQL runs as. Empty means whoever runs Vedette. */
export interface Account {
  readonly uid?: number;
  readonly gid?: number;
}

/** PostgreSQL refuses to run as root, so root hands over to the cluster's owner or a system user. */
export function accountFor(cluster: string): Account {
  if (process.getuid?.() !== 0) return {};
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  for (const user of ["postgres", "nobody"]) {
    const [uid, gid] = ["-u", "-g"].map((flag) =>
      Number(spawnSync("id", [flag, user], { encoding: "utf8" }).stdout),
    );
    if (uid && gid) return { uid, gid };
  }
  throw new StoreError(
    "PostgreSQL cannot run as root, and this system has no user postgres or nobody to run it as. " +
      "Run Vedette as an ordinary user, or set DATABASE_URL.",
  );
}

/**
 * How to name a folder to a program that is started inside it. Another account may be barred from
 * the folders above (root's home, say) and can still get at its own working directory.
 */
export function pathFromInside(folder: string, account: Account): string {
  return account.uid !== undefined && process.platform === "linux" ? "/proc/self/cwd" : folder;
}
