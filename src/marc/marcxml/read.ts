import type { Decoding, Format, Warn, Withdrawal } from "../decoding/format.js";
import { usableLeader } from "../decoding/leader.js";
import { decodeText, encodingNamed, MARC_8 } from "../encoding/charsets.js";
import { MarcError } from "../errors.js";
import type { MarcRecord } from "../record.js";
import { mendXml, parseXml } from "./parse.js";
import { parseRecordElement } from "./record-element.js";
import { readRegularRecord } from "./regular-record.js";
import { MarcXmlSplitter } from "./split.js";

export const marcXml: Format = {
  name: "MARCXML",
  recognises: (head) => /^\s*</.test(head),
  createSplitter: ({ head, maxBytes }) => new MarcXmlSplitter(head, maxBytes),
  decode,
  separator: "\n",
};

function decode(bytes: Buffer, decoding: Decoding): MarcRecord | Withdrawal {
  const text = decodeText(bytes, decoding, declaredEncoding(decoding.head));
  const regular = readRegularRecord(text);
  if (regular)
    return { ...regular, leader: usableLeader(regular.leader, regular.fields, decoding.warn) };
  const xml = mendXml(text, decoding.warn);
  const isEnvelope =
    /<(?:[\w.-]{1,64}:)?(?:header|recordData)[\s>]/.test(xml) &&
    (xml.includes("recordData") || !/<(?:[\w.-]{1,64}:)?(?:control|data)field\s/.test(xml));
  return isEnvelope ? openEnvelope(xml, decoding.warn) : parseRecordElement(xml, decoding.warn);
}

/** An 8-bit encoding from the XML declaration. Unicode shows itself. */
function declaredEncoding(head: string): string | undefined {
  const [, label = "utf-8"] = /^\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([^"']+)/.exec(head) ?? [];
  const encoding = /utf|ascii/i.test(label) ? undefined : encodingNamed(label);
  return encoding === MARC_8 ? undefined : encoding;
}

/** SRU can pack a record as a string. OAI-PMH sends a deletion as a header alone. */
function openEnvelope(xml: string, warn: Warn): MarcRecord | Withdrawal {
  const texts = new Map<string, string>();
  const header = /<(?:[\w.-]{1,64}:)?header[\s>].*?header>/s.exec(xml)?.[0];
  parseXml(header ?? xml, { open() {}, close: (name, _, text) => texts.set(name, text.trim()) });
  const packed = texts.get("recordData");
  if (packed) return parseRecordElement(mendXml(packed, warn), warn);
  const controlNumber = texts.get("identifier")?.split(/[:/]/).at(-1);
  if (!controlNumber) throw new MarcError("the envelope holds neither a record nor an identifier");
  return { controlNumber, stamp: texts.get("datestamp")?.replace(/\D/g, "") };
}
