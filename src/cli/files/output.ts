import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { UsageError } from "../exit-status.js";

/** A file that gets its name only once it is whole, so that a failure does not spoil the last good one. */
export class OutputFile {
  readonly #path: string;
  readonly #target: string;
  readonly #draft: string;
  #descriptor: number | undefined;
  readonly #isGzipped: boolean;

  /** `mode` is for a file that is not there yet. */
  constructor(
    path: string,
    { isGzipped = path.endsWith(".gz"), mode }: { isGzipped?: boolean; mode?: number } = {},
  ) {
    this.#path = path;
    this.#isGzipped = isGzipped;
    const existing = writing(path, () => statSync(path, { throwIfNoEntry: false }));
    this.#target = existing?.isFile() ? realpathSync(path) : path;
    // A pipe or a device cannot be replaced.
    this.#draft = existing && !existing.isFile() ? path : `${this.#target}.${process.pid}.partial`;
    this.#descriptor = writing(path, () => openSync(this.#draft, "w", existing?.mode ?? mode));
  }

  /** A gzipped file is compressed piece by piece. */
  write(content: string | Buffer): void {
    const bytes = this.#isGzipped ? gzipSync(content) : content;
    writing(this.#path, () => writeFileSync(this.#descriptor as number, bytes));
  }

  /** Shows a full disk, which some file systems report late. */
  flush(): void {
    if (this.#draft !== this.#target)
      writing(this.#path, () => fsyncSync(this.#descriptor as number));
  }

  keep(): void {
    this.flush();
    this.#close();
    if (this.#draft !== this.#target)
      writing(this.#path, () => renameSync(this.#draft, this.#target));
  }

  /** Does nothing to a file that was kept. */
  discard(): void {
    this.#close();
    if (this.#draft !== this.#target) rmSync(this.#draft, { force: true });
  }

  #close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

function writing<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new UsageError(
      `Cannot write ${path}: ${(error as Error).message.replace(/, \w+(?: '.*')?$/, "")}`,
    );
  }
}

/** Refuses outputs that would overwrite an input or each other. Each is given under the name that the user knows it by. */
export function refuseClashes(
  outputs: Readonly<Record<string, string | undefined>>,
  inputs: readonly string[],
): void {
  const named = Object.entries(outputs).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  for (const [at, [name, path]] of named.entries()) {
    const [other] = named.slice(at + 1).find(([, later]) => isSameFile(path, later)) ?? [];
    if (other) throw new UsageError(`${name} and ${other} name the same file.`);
    if (inputs.some((input) => isSameFile(input, path)))
      throw new UsageError(
        `${path} is being read, and would be overwritten. Give ${name} another name.`,
      );
  }
}

/** Whether two paths lead to one file, by whatever links. `-` is standard input. */
function isSameFile(one: string, other: string): boolean {
  const identity = (path: string): string => {
    try {
      const stats = statSync(path === "-" ? "/dev/stdin" : path);
      return stats.isFile() ? `${stats.dev}:${stats.ino}` : "";
    } catch {
      return existsSync(dirname(path))
        ? join(realpathSync(dirname(path)), basename(path))
        : resolve(path);
    }
  };
  return identity(one) !== "" && identity(one) === identity(other);
}
