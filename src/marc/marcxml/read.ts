import { isUtf8 } from "node:buffer";
import { SaxesParser } from "saxes";
import type { Format } from "../format.js";
import { MarcError, quote } from "../marc-error.js";
import { type Field, isTag, LEADER_LENGTH, type MarcRecord, type Subfield } from "../record.js";
import { MarcXmlSplitter } from "./split.js";

export const marcXml: Format = {
  recognises: (head) => /^\s*</.test(head.toString()),
  createSplitter: () => new MarcXmlSplitter(),
  decode,
};

const PARENTS = new Map([
  ["leader", "record"],
  ["controlfield", "record"],
  ["datafield", "record"],
  ["subfield", "datafield"],
]);

type Attributes = Record<string, string>;

function decode(bytes: Buffer): MarcRecord {
  if (!isUtf8(bytes)) throw new MarcError("the record is not in UTF-8");
  let leader: string | undefined;
  const fields: Field[] = [];
  let subfields: Subfield[] = [];
  let text = "";
  const open: string[] = [];

  // Prefixes are declared outside the piece, or not at all, so elements go by their local names.
  const parser = new SaxesParser({ xmlns: false, position: false });
  parser.on("error", (error) => {
    throw new MarcError(`the XML is not well formed: ${error.message.replace(/\.$/, "")}`);
  });
  const append = (data: string): void => {
    text += data;
  };
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("opentag", ({ name }) => {
    const element = name.slice(name.indexOf(":") + 1);
    if (PARENTS.get(element) !== open.at(-1)) {
      throw new MarcError(`MARCXML has no ${quote(element)} element inside <${open.at(-1)}>`);
    }
    open.push(element);
    text = "";
  });
  parser.on("closetag", ({ attributes }) => {
    const element = open.pop();
    if (element === "leader") leader = text;
    if (element === "controlfield") fields.push({ tag: tagOf(attributes), value: text });
    if (element === "subfield") subfields.push({ code: codeOf(attributes), value: text });
    if (element === "datafield") {
      fields.push({
        tag: tagOf(attributes),
        indicator1: indicatorOf(attributes, "ind1"),
        indicator2: indicatorOf(attributes, "ind2"),
        subfields,
      });
      subfields = [];
    }
  });
  parser.write(bytes.toString()).close();

  if (leader === undefined) throw new MarcError("the record has no leader");
  if (leader.length !== LEADER_LENGTH) {
    throw new MarcError(`the leader has ${leader.length} characters, not ${LEADER_LENGTH}`);
  }
  return { leader, fields };
}

function tagOf({ tag = "" }: Attributes): string {
  if (!isTag(tag)) throw new MarcError(`the tag ${quote(tag)} is not three digits or letters`);
  return tag;
}

function codeOf({ code = "" }: Attributes): string {
  if (code.length !== 1) {
    throw new MarcError(`the subfield code ${quote(code)} is not one character`);
  }
  return code;
}

function indicatorOf(attributes: Attributes, name: string): string {
  const indicator = attributes[name] || " ";
  if (indicator.length !== 1) {
    throw new MarcError(
      `field ${attributes.tag} has ${name}=${quote(indicator)}, not one character`,
    );
  }
  return indicator;
}
