import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { codeOf, StoreError } from "../db/store-error.js";
import type { Account } from "./account.js";
import { adoptDraft } from "./draft.js";

/** A data folder is tied to this major version. */
export const POSTGRES_MAJOR = "18";

const SHARED_COPIES = "/var/cache/vedette";

/** The folder that holds `initdb` and `postgres`, at a path that `account` can run them from. */
export async function locateBinaries(account: Account): Promise<string> {
  const root = await packageRoot();
  restoreSymlinks(root);
  const installed = join(root, "native", "bin");
  const isBarred =
    account.uid !== undefined &&
    spawnSync(join(installed, "postgres"), ["--version"], account).status !== 0;
  return isBarred ? join(sharedCopy(root), "bin") : installed;
}

async function packageRoot(): Promise<string> {
  const platform = `${process.platform}-${process.arch}`;
  try {
    const { postgres }: { postgres: string } = await import(`@embedded-postgres/${platform}`);
    return join(postgres, "../../..");
  } catch {
    throw new StoreError(
      `No embedded PostgreSQL is installed for ${platform}. It is an optional dependency, built ` +
        "for Linux and macOS. Set DATABASE_URL to use a PostgreSQL server instead.",
    );
  }
}

// A package cannot hold symbolic links, and npm may skip the install script that makes them.
function restoreSymlinks(root: string): void {
  const links: { source: string; target: string }[] = JSON.parse(
    fs.readFileSync(join(root, "native", "pg-symlinks.json"), "utf8"),
  );
  for (const { source, target } of links) {
    if (fs.existsSync(join(root, target))) continue;
    try {
      fs.symlinkSync(relative(dirname(target), source), join(root, target));
    } catch (error) {
      if (codeOf(error) === "EEXIST") continue;
      throw new StoreError(
        `The embedded PostgreSQL in ${root} is not fully installed, and that folder cannot be ` +
          "written to. Run Vedette once as the folder's owner.",
      );
    }
  }
}

function sharedCopy(root: string): string {
  const { version } = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
  const copy = join(SHARED_COPIES, `postgres-${version}`);
  if (fs.existsSync(copy)) return copy;
  fs.mkdirSync(SHARED_COPIES, { recursive: true });
  fs.chmodSync(SHARED_COPIES, 0o755);
  const draft = fs.mkdtempSync(`${copy}-draft-`);
  fs.cpSync(join(root, "native"), draft, { recursive: true, verbatimSymlinks: true });
  spawnSync("chmod", ["-R", "a+rX", draft]);
  adoptDraft(draft, copy);
  return copy;
}
