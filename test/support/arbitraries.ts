import fc from "fast-check";
import { LEADER } from "./records.js";

const AWKWARD = [
  ..."<>&\"'$|{}\\#‡ǂ \t\n\r",
  "{dollar}",
  "</record>",
  "<!--",
  "]]>",
  "e\u0301",
  "\x98",
];

export const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
    fc.constantFrom(...AWKWARD),
  ),
  maxLength: 12,
});

export function anyDataField(text = anyText) {
  const indicator = fc.constantFrom(..." 0129");
  const subfield = fc.record(
    { code: fc.constantFrom(..."acdenw069"), value: text },
    { noNullPrototype: true },
  );
  return fc.record(
    {
      tag: fc.constantFrom("035", "087", "111", "411", "511", "670", "711", "999"),
      indicator1: indicator,
      indicator2: indicator,
      subfields: fc.array(subfield, { minLength: 1, maxLength: 4 }),
    },
    { noNullPrototype: true },
  );
}

export function anyRecord(text = anyText) {
  return fc
    .tuple(text, fc.array(anyDataField(text), { maxLength: 5 }))
    .map(([value, fields]) => ({ leader: LEADER, fields: [{ tag: "001", value }, ...fields] }));
}
