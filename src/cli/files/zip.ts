import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { INTERRUPTED } from "../../marc/decoding/format.js";
import { MarcError } from "../../marc/errors.js";
import type { FileSource } from "./file-source.js";

/** Spreadsheets and word processors' documents are ZIP archives too. */
const OFFICE_PART = /^(?:\[Content_Types\]\.xml|mimetype)$/;
const SYSTEM_FILE = /\/$|(?:^|\/)(?:__MACOSX\/|\.[^/]*$|Thumbs\.db$)/;
const DOCUMENT =
  /(?:^|\/)[^/]*(?:read_?me|licen[cs]e|copying)[^/]*$|\.(?:pdf|html?|md|docx?|xsd)$/i;

/** A source for each file in the archive, in the order of their names. Undefined for an Office document. */
export async function sourcesInZip(
  path: string,
  report: (line: string) => void,
  signal?: AbortSignal,
): Promise<FileSource[] | undefined> {
  const entries: Entry[] = [];
  const zip = await yauzl.openPromise(path, { autoClose: false });
  for await (const entry of zip.eachEntry()) entries.push(entry);
  if (entries.some(({ fileName }) => OFFICE_PART.test(fileName))) return undefined;
  const files = entries
    .filter(({ fileName }) => !SYSTEM_FILE.test(fileName))
    .sort((a, b) => a.fileName.localeCompare(b.fileName, "en", { numeric: true }));
  const documents = files.filter(({ fileName }) => DOCUMENT.test(fileName));
  if (documents.length === files.length) throw new MarcError("it holds no MARC file");
  for (const { fileName } of documents)
    report(`${path}: passed over ${fileName}, which is a document`);
  return files
    .filter((entry) => !documents.includes(entry))
    .map((entry) => sourceOfEntry(`${path}/${entry.fileName}`, zip, entry, signal));
}

function sourceOfEntry(name: string, zip: ZipFile, entry: Entry, signal?: AbortSignal): FileSource {
  return {
    name,
    size: entry.uncompressedSize,
    bytesRead: 0,
    async *open() {
      if (entry.isEncrypted()) throw new MarcError("it needs a password; unpack it first");
      if (!entry.canDecodeFileData())
        throw new MarcError("it is packed by a method other than Deflate; unpack it first");
      // Records that are loaded stay loaded, so the checksum is tested before the first is given.
      await checkEntry(zip, entry, signal);
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    },
  };
}

async function checkEntry(zip: ZipFile, entry: Entry, signal?: AbortSignal): Promise<void> {
  let checksum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      if (signal?.aborted) break;
      checksum = crc32(chunk, checksum);
    }
  } catch (error) {
    throw new MarcError(`the archive is damaged (${(error as Error).message})`);
  }
  if (signal?.aborted) throw new MarcError(INTERRUPTED);
  if (checksum !== entry.crc32) throw new MarcError("the archive is damaged (wrong checksum)");
}
