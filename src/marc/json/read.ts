import type { Decoding, Format } from "../decoding/format.js";
import {
  checkedCode,
  checkedIndicator,
  checkedLeader,
  checkedTag,
} from "../decoding/well-formed.js";
import { decodeText } from "../encoding/charsets.js";
import { MarcError } from "../errors.js";
import type { Field, MarcRecord, Subfield } from "../record.js";
import { isObject } from "./is-object.js";
import { JsonSplitter } from "./split.js";

export const marcJson: Format = {
  recognises: (head) => /^\s*[[{]/.test(head) && /"(?:leader|fields)"\s*:/.test(head),
  createSplitter: (_, warn) => new JsonSplitter(warn),
  decode,
  separator: "\n",
};

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { leader, fields } = parse(decodeText(bytes, decoding));
  if (!Array.isArray(fields)) throw new MarcError('the record has no list of "fields"');
  return {
    leader: checkedLeader(leader === undefined ? undefined : textOf(leader, "the leader")),
    fields: fields.map(toField),
  };
}

function parse(json: string): Record<string, unknown> {
  try {
    return JSON.parse(json);
  } catch (error) {
    // The engine's message may quote the text, line breaks and all.
    throw new MarcError(
      `the JSON is not well formed: ${(error as Error).message.replace(/\s+/g, " ")}`,
    );
  }
}

function toField(value: unknown): Field {
  const [name, content] = onlyMember(value, "a field", '{"111": …}');
  const tag = checkedTag(name);
  const subject = `field ${tag}`;
  if (!isObject(content)) return { tag, value: textOf(content, subject) };
  if (!Array.isArray(content.subfields))
    throw new MarcError(`${subject} has no list of "subfields"`);
  return {
    tag,
    indicator1: checkedIndicator(textOf(content.ind1 ?? "", `ind1 of ${subject}`), tag),
    indicator2: checkedIndicator(textOf(content.ind2 ?? "", `ind2 of ${subject}`), tag),
    subfields: content.subfields.map((subfield): Subfield => {
      const [code, text] = onlyMember(subfield, `a subfield of ${subject}`, '{"a": "…"}');
      return {
        code: checkedCode(textOf(code, subject), tag),
        value: textOf(text, `$${code} of ${subject}`),
      };
    }),
  };
}

function onlyMember(value: unknown, what: string, example: string): [string, unknown] {
  const [member, ...others] = isObject(value) ? Object.entries(value) : [];
  if (member && others.length === 0) return member;
  throw new MarcError(`${what} must be an object with one key, as in ${example}`);
}

function textOf(value: unknown, subject: string): string {
  if (typeof value !== "string") throw new MarcError(`${subject} is not a string`);
  if (/\p{Cs}/u.test(value)) throw new MarcError(`${subject} holds half of a surrogate pair`);
  return value;
}
