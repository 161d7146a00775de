import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { MarcError } from "../errors.js";

type Bytes = AsyncIterable<Buffer>;

const HEAD_BYTES = 128 * 1024;
const UTF8_BOM = "\xef\xbb\xbf";

export interface Unwrapped {
  /** The first bytes, as Latin-1. */
  readonly head: string;
  readonly chunks: Bytes;
  /** Whether the file has shown itself to be UTF-16, which is now UTF-8. */
  readonly wasUtf16: boolean;
}

/** Takes off what may be around any format: gzip, UTF-16 and a byte-order mark. */
export async function unwrap(source: Bytes, encoding: string | undefined): Promise<Unwrapped> {
  let [head, chunks] = await peek(source);
  if (head.startsWith("\x1f\x8b")) [head, chunks] = await peek(gunzip(chunks));
  if (/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) {
    throw new MarcError("the file is in UTF-32; save it as UTF-8");
  }
  const utf16 = byteOrderOf(head, encoding);
  if (utf16) [head, chunks] = await peek(fromUtf16(chunks, utf16));
  if (head.startsWith(UTF8_BOM)) [head, chunks] = await peek(skip(chunks, UTF8_BOM.length));
  return { head, chunks, wasUtf16: utf16 !== undefined };
}

// Every format starts with ASCII, so even without a mark the zero bytes give the order away.
function byteOrderOf(head: string, encoding: string | undefined): string | undefined {
  if (/^(?:\xff\xfe|(?:[^\0]\0){4})/.test(head)) return "utf-16le";
  if (/^(?:\xfe\xff|(?:\0[^\0]){4})/.test(head)) return "utf-16be";
  return encoding?.startsWith("utf-16") ? encoding : undefined;
}

async function* gunzip(chunks: Bytes): Bytes {
  try {
    yield* pipeline(Readable.from(chunks), createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (error) {
    if (error instanceof MarcError) throw error;
    throw new MarcError(`the gzip data is cut off or damaged (${(error as Error).message})`);
  }
}

async function* fromUtf16(chunks: Bytes, encoding: string): Bytes {
  const decoder = new TextDecoder(encoding, { fatal: true });
  for await (const chunk of chunks) {
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true });
    } catch {
      throw new MarcError("the file starts as UTF-16, but goes on with bytes that are not");
    }
    yield Buffer.from(text);
  }
}

async function* skip(chunks: Bytes, count: number): Bytes {
  let left = count;
  for await (const chunk of chunks) {
    yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}

/** The start of a stream, and the whole stream again. An error keeps its place in the stream. */
async function peek(source: Bytes): Promise<[head: string, whole: Bytes]> {
  const iterator = source[Symbol.asyncIterator]();
  const seen: Buffer[] = [];
  let failure: unknown;
  try {
    for (let size = 0; size < HEAD_BYTES; ) {
      const next = await iterator.next();
      if (next.done) break;
      seen.push(next.value);
      size += next.value.length;
    }
  } catch (error) {
    if (seen.length === 0) throw error;
    failure = error;
  }
  async function* replay(): Bytes {
    try {
      yield* seen;
      if (failure) throw failure;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [Buffer.concat(seen).toString("latin1", 0, HEAD_BYTES), replay()];
}
