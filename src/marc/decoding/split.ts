import { MarcError } from "../errors.js";
import type { Piece, Splitter } from "./format.js";
import { INTERRUPTED, MAX_RECORD_BYTES } from "./format.js";

/** A splitter makes a string of what it is given, and V8 is far slower to make and free a large one. */
const USUAL_BYTES = 32 * 1024;
const MOST_BYTES = MAX_RECORD_BYTES / 4;

/**
 * Feeds a splitter, and gives the pieces of each portion. A splitter looks again at all that it
 * holds whenever it is fed, so the portions grow for as long as no piece ends in them.
 */
export async function* split(
  chunks: AsyncIterable<Buffer>,
  splitter: Splitter,
  signal: AbortSignal | undefined,
): AsyncGenerator<Iterable<Piece>> {
  let [held, heldBytes, wantedBytes] = [[] as Buffer[], 0, 0];
  const feed = (): Piece[] => {
    const pieces = splitter.push(held.length === 1 ? (held[0] as Buffer) : Buffer.concat(held));
    wantedBytes = pieces.length > 0 ? 0 : Math.min(wantedBytes + heldBytes / 2, MOST_BYTES);
    [held, heldBytes] = [[], 0];
    return pieces;
  };
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += USUAL_BYTES) {
        if (signal?.aborted) throw new MarcError(INTERRUPTED);
        const part = chunk.subarray(at, at + USUAL_BYTES);
        held.push(part);
        heldBytes += part.length;
        if (heldBytes >= wantedBytes || wantedBytes <= USUAL_BYTES) yield feed();
      }
    }
  } catch (error) {
    // The records before the place where a file breaks off are whole.
    if (!signal?.aborted) yield feed();
    throw error;
  }
  yield feed();
  yield splitter.end();
}
