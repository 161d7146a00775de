import { isAscii, isUtf8 } from "node:buffer";
import { delimitedField } from "../decoding/delimited-field.js";
import type { Decoding, Format, Warn } from "../decoding/format.js";
import { usableLeader } from "../decoding/leader.js";
import { declaringUnicode, inItsDialect } from "../decoding/unimarc.js";
import { decodeAs, ISO_5426, MARC_8, UTF_8, unclearEncoding } from "../encoding/charsets.js";
import { decodeIso5426 } from "../encoding/iso5426.js";
import { decodeMarc8 } from "../encoding/marc8.js";
import { encodingOfRecord, encodingOfUnimarc } from "../encoding/record-encoding.js";
import { LEADER_LENGTH, type MarcRecord, mapText, saysUnicode, withLeaderCode } from "../record.js";
import { locateFields, type Span } from "./directory.js";
import { Iso2709Splitter } from "./split.js";
import { hasStatedLength, SUBFIELD_DELIMITER } from "./structure.js";

export const iso2709: Format = {
  name: "ISO2709",
  // The second pattern lets in a file whose first record is the damaged one.
  recognises: (head) =>
    /^[\r\n]*[\d ]{5}[a-z ]{2}.{17}\w{3}\d{9}|\x1e\x1d/s.test(head) && !/^\s*[<[{]/.test(head),
  createSplitter: ({ warn, maxBytes }) => new Iso2709Splitter(warn, maxBytes),
  decode,
  separator: "",
};

function decode(piece: Buffer, decoding: Decoding): MarcRecord {
  const { warn } = decoding;
  const bytes = withoutInsertedLineBreaks(piece, warn);
  const latin1 = bytes.toString("latin1");
  const spans = locateFields(latin1, warn);
  const written = latin1.slice(0, LEADER_LENGTH);
  const parse = (textOf: (span: Span) => string): MarcRecord => {
    const fields = spans.map((span) =>
      delimitedField(span.tag, textOf(span), SUBFIELD_DELIMITER, warn),
    );
    const leader = usableLeader(written, fields, warn);
    const dataOrder = dataOrderOf(spans);
    return dataOrder ? { leader, fields, dataOrder } : { leader, fields };
  };
  const raw = (): MarcRecord => parse(({ start, end }) => latin1.slice(start, end));

  // Junk in the leader says nothing about the encoding of the fields.
  const content = bytes.subarray(LEADER_LENGTH);
  const isPlain = isAscii(content);
  const isUnicode = saysUnicode({ leader: written });
  const isUnimarc =
    !isPlain && (!isUnicode || !isUtf8(content)) && inItsDialect(raw(), decoding).isUnimarc;
  const encoding = isUnimarc
    ? encodingOfUnimarc(content, decoding)
    : encodingOfRecord(content, isUnicode, decoding);
  if (encoding === undefined) throw unclearEncoding(latin1);
  if (decoding.encoding === UTF_8) decodeAs(UTF_8, content);
  if (encoding === UTF_8) {
    if (isPlain) return raw();
    return parse(({ start, end }) => {
      const text = latin1.slice(start, end);
      return /[\x80-\xff]/.test(text) ? bytes.toString("utf8", start, end) : text;
    });
  }
  const record =
    encoding === MARC_8
      ? mapText(raw(), decodeMarc8)
      : encoding === ISO_5426
        ? mapText(raw(), decodeIso5426)
        : parse(({ start, end }) => decodeAs(encoding, bytes.subarray(start, end)));
  return inItsDialect(record, decoding).isUnimarc
    ? declaringUnicode(record)
    : withLeaderCode(record, 9, "a");
}

function dataOrderOf(spans: readonly Span[]): number[] | undefined {
  if (spans.every(({ start }, at) => at === 0 || start > (spans[at - 1] as Span).start))
    return undefined;
  const starts = spans.map(({ start }) => start);
  return [...starts.keys()].sort((a, b) => (starts[a] ?? 0) - (starts[b] ?? 0));
}

// Mail and text-mode transfers wrap long lines. The stated length shows whether that happened.
function withoutInsertedLineBreaks(bytes: Buffer, warn: Warn): Buffer {
  if (hasStatedLength(bytes)) return bytes;
  const joined = bytes.toString("latin1").replace(/[\r\n]/g, "");
  if (Number(joined.slice(0, 5)) !== joined.length) return bytes;
  warn("line breaks were put into the record; took them out");
  return Buffer.from(joined, "latin1");
}
