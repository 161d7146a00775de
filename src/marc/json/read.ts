import type { Decoding, Format, Warn } from "../decoding/format.js";
import { usableLeader } from "../decoding/leader.js";
import {
  fieldWithoutSubfields,
  readsAsControlField,
  tolerate,
  usableDataField,
  usableTag,
} from "../decoding/well-formed.js";
import { decodeText } from "../encoding/charsets.js";
import { MarcError } from "../errors.js";
import type { Field, MarcRecord, Subfield } from "../record.js";
import { isObject } from "./is-object.js";
import { JsonSplitter } from "./split.js";

export const marcJson: Format = {
  name: "JSON",
  recognises: (head) => /^\s*[[{]/.test(head) && /"(?:leader|fields)"\s*:/.test(head),
  createSplitter: ({ maxBytes }) => new JsonSplitter(maxBytes),
  decode,
  separator: "\n",
};

function decode(bytes: Buffer, decoding: Decoding): MarcRecord {
  const { leader, fields } = parse(decodeText(bytes, decoding));
  if (!Array.isArray(fields)) throw new MarcError('the record has no list of "fields"');
  const read = fields.flatMap((field) => toField(field, decoding.warn) ?? []);
  const written = leader == null ? undefined : textOf(leader, "the leader");
  return { leader: usableLeader(written, read, decoding.warn), fields: read };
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

function toField(value: unknown, warn: Warn): Field | undefined {
  const [name, content] = onlyMember(value, "a field", '{"111": …}');
  const tag = usableTag(name, warn);
  if (tag === undefined) return undefined;
  const subject = `field ${tag}`;
  if (!isObject(content)) {
    const text = textOf(content, subject);
    return readsAsControlField(tag, false)
      ? { tag, value: text }
      : fieldWithoutSubfields(tag, text, warn);
  }
  if (!Array.isArray(content.subfields))
    tolerate(tag, 'no list of "subfields"', "kept it empty", JSON.stringify(content), warn);
  const subfields = (Array.isArray(content.subfields) ? content.subfields : []).map(
    (subfield): Subfield => {
      const [code, text] = onlyMember(subfield, `a subfield of ${subject}`, '{"a": "…"}');
      return { code: textOf(code, subject), value: textOf(text, `$${code} of ${subject}`) };
    },
  );
  const indicators = ["ind1", "ind2"].map((key) =>
    textOf(content[key] ?? "", `${key} of ${subject}`),
  );
  return usableDataField(tag, indicators, subfields, warn);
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
