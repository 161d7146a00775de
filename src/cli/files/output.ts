import {
  closeSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { UsageError } from "../exit-status.js";

/** A file that gets its name only once it is whole, so that a failure does not spoil the last good one. */
export class OutputFile {
  readonly #path: string;
  readonly #target: string;
  readonly #draft: string;
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#path = path;
    const existing = writing(path, () => statSync(path, { throwIfNoEntry: false }));
    this.#target = existing?.isFile() ? realpathSync(path) : path;
    // A pipe or a device cannot be replaced.
    this.#draft = existing && !existing.isFile() ? path : `${this.#target}.${process.pid}.partial`;
    this.#descriptor = writing(path, () => openSync(this.#draft, "w", existing?.mode));
  }

  /** A name that ends in `.gz` is gzipped, piece by piece. */
  write(content: string | Buffer): void {
    const bytes = this.#path.endsWith(".gz") ? gzipSync(content) : content;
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

/** Whether two paths lead to one file, by whatever links. `-` is standard input. */
export function isSameFile(one: string, other: string): boolean {
  const identity = (path: string): string => {
    try {
      const stats = statSync(path === "-" ? "/dev/stdin" : path);
      return stats.isFile() ? `${stats.dev}:${stats.ino}` : "";
    } catch {
      return resolve(path);
    }
  };
  return identity(one) !== "" && identity(one) === identity(other);
}
