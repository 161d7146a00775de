import { writeIso2709 } from "./iso2709/write.js";
import { writeMarcJson } from "./json/write.js";
import { writeMrk } from "./lines/mrk.js";
import { NAMESPACE, writeMarcXml } from "./marcxml/write.js";
import type { MarcRecord } from "./record.js";

export type OutputFormat = "MARCXML" | "ISO2709" | "JSON" | "MRK";

export interface Writer {
  /** Throws a `MarcError` for a record that the format cannot hold whole. */
  readonly write: (record: MarcRecord) => string;
  /** What a file has before, between and after its records. */
  readonly frame: readonly [opening: string, separator: string, closing: string];
}

export const WRITERS: Readonly<Record<OutputFormat, Writer>> = {
  MARCXML: {
    write: writeMarcXml,
    frame: [
      `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="${NAMESPACE}">\n`,
      "",
      "</collection>\n",
    ],
  },
  ISO2709: { write: writeIso2709, frame: ["", "", ""] },
  JSON: { write: writeMarcJson, frame: ["[\n", ",\n", "\n]\n"] },
  MRK: { write: writeMrk, frame: ["", "\n", ""] },
};
