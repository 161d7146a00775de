import { createReadStream, statSync } from "node:fs";
import { addAbortSignal, type Readable } from "node:stream";
import { INTERRUPTED } from "../../marc/decoding/format.js";
import { MarcError } from "../../marc/errors.js";
import type { Source } from "../../operations/transfer/source.js";
import { codeOf } from "../../store/db/store-error.js";

export interface FileSource extends Source {
  /** Undefined for a pipe. */
  readonly size: number | undefined;
  bytesRead: number;
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder; name the files in it",
  EACCES: "you may not read this file",
};

/** `-` is standard input. Once `signal` aborts, reading stops, even while a pipe is silent. */
export function fileSource(path: string, signal?: AbortSignal): FileSource {
  return {
    name: path === "-" ? "standard input" : path,
    size: path === "-" ? undefined : sizeOf(path),
    bytesRead: 0,
    async *open() {
      const stream: Readable =
        path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 256 * 1024 });
      try {
        for await (const chunk of signal ? addAbortSignal(signal, stream) : stream) {
          this.bytesRead += chunk.length;
          yield chunk;
        }
      } catch (error) {
        if (signal?.aborted) throw new MarcError(INTERRUPTED);
        throw new MarcError(CAUSES[codeOf(error) ?? ""] ?? (error as Error).message);
      }
    },
  };
}

function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return 0;
  }
}
