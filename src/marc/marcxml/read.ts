import type { Decoding, Format, Warn, Withdrawal } from "../decoding/format.js";
import {
  checkedCode,
  checkedIndicator,
  checkedLeader,
  checkedTag,
} from "../decoding/well-formed.js";
import { decodeText, encodingNamed, MARC_8 } from "../encoding/charsets.js";
import { MarcError, quote } from "../errors.js";
import type { Field, MarcRecord, Subfield } from "../record.js";
import { mendXml, parseXml } from "./parse.js";
import { MarcXmlSplitter } from "./split.js";

export const marcXml: Format = {
  recognises: (head) => /^\s*</.test(head),
  createSplitter: (head, warn) => new MarcXmlSplitter(head, warn),
  decode,
  separator: "\n",
};

const PARENTS = new Map([
  ["leader", "record"],
  ["controlfield", "record"],
  ["datafield", "record"],
  ["subfield", "datafield"],
]);

function decode(bytes: Buffer, decoding: Decoding): MarcRecord | Withdrawal {
  const xml = mendXml(decodeText(bytes, decoding, declaredEncoding(decoding.head)), decoding.warn);
  const isEnvelope = /<(?:[\w.-]{1,64}:)?(?:header|recordData)[\s>]/.test(xml);
  return isEnvelope ? openEnvelope(xml, decoding.warn) : parseRecord(xml);
}

/** An 8-bit encoding from the XML declaration. Unicode shows itself. */
function declaredEncoding(head: string): string | undefined {
  const [, label = "utf-8"] = /^\s*<\?xml[^>]{0,80}encoding\s*=\s*["']([^"']+)/.exec(head) ?? [];
  const encoding = /utf|ascii/i.test(label) ? undefined : encodingNamed(label);
  return encoding === MARC_8 ? undefined : encoding;
}

function parseRecord(xml: string): MarcRecord {
  let leader: string | undefined;
  const fields: Field[] = [];
  let subfields: Subfield[] = [];
  parseXml(xml, {
    open(name, parent) {
      if (PARENTS.get(name) !== parent) {
        throw new MarcError(`MARCXML has no ${quote(name)} element inside <${parent}>`);
      }
    },
    close(name, { tag = "", code = "", ind1, ind2 }, text) {
      if (name === "subfield") {
        subfields.push({ code, value: text });
      } else if (name === "datafield") {
        if (text.trim() !== "")
          throw new MarcError(`field ${checkedTag(tag)} has text outside its subfields`);
        for (const subfield of subfields) checkedCode(subfield.code, tag);
        fields.push({
          tag: checkedTag(tag),
          indicator1: checkedIndicator(ind1, tag),
          indicator2: checkedIndicator(ind2, tag),
          subfields,
        });
        subfields = [];
      } else if (name === "controlfield") {
        fields.push({ tag: checkedTag(tag), value: text });
      } else if (name === "leader") {
        if (leader !== undefined) throw new MarcError("the record has two leaders");
        leader = text;
      }
    },
  });
  return { leader: checkedLeader(leader), fields };
}

/** SRU can pack a record as a string. OAI-PMH sends a deletion as a header alone. */
function openEnvelope(xml: string, warn: Warn): MarcRecord | Withdrawal {
  const texts = new Map<string, string>();
  const header = /<(?:[\w.-]{1,64}:)?header[\s>].*?header>/s.exec(xml)?.[0];
  parseXml(header ?? xml, { open() {}, close: (name, _, text) => texts.set(name, text.trim()) });
  const packed = texts.get("recordData");
  if (packed) return parseRecord(mendXml(packed, warn));
  const controlNumber = texts.get("identifier")?.split(/[:/]/).at(-1);
  if (!controlNumber) throw new MarcError("the envelope holds neither a record nor an identifier");
  return { controlNumber, stamp: texts.get("datestamp")?.replace(/\D/g, "") };
}
