import fc from "fast-check";
import { expect, test } from "vitest";
import { formatField } from "../../src/marc/field-text.js";
import { dataFields } from "../../src/marc/record.js";
import { checkRecord } from "../../src/rules/checks/check-record.js";
import { merge } from "../../src/rules/editing/merge.js";
import { keepFormerHeading } from "../../src/rules/editing/renaming/rename.js";
import { applyChanges } from "../../src/rules/editing/structured.js";
import { authority } from "../support/records.js";

const TAGS =
  "010 016 024 035 040 042 046 087 368 370 377 411 411 511 663 665 667 670 675 678 682 711 788 856 953".split(
    " ",
  );

/** A record of any fields, some of them with a partner in another script. */
function anyAuthority(number, word) {
  const field = fc.record({ tag: fc.constantFrom(...TAGS), text: word, isPaired: fc.boolean() });
  return fc
    .tuple(word, fc.boolean(), fc.array(field, { maxLength: 8 }))
    .map(([name, isPaired, fields]) =>
      authority(
        number,
        ...[{ tag: "111", text: name, isPaired }, ...fields].flatMap(
          ({ tag, text, isPaired: paired }, at) =>
            paired && tag > "100"
              ? [`${tag} 2#$6880-0${at + 1}$a${text}`, `880 2#$6${tag}-0${at + 1}$aЖ${text}`]
              : `${tag} 2#$a${text}`,
        ),
      ),
    );
}

const word = fc.constantFrom("Fog", "FOG", "Mist", "Haze", "Rain", "Snow", "Hail", "Dew");
const valuesOf = (record) =>
  dataFields(record).flatMap(({ subfields }) =>
    subfields.filter(({ code }) => code !== "6").map(({ value }) => value),
  );
const brokenLinks = (record) => checkRecord(record).filter(({ code }) => code === "LINKAGE_BROKEN");

test("a merge loses nothing of either record, or lists what it left", () => {
  fc.assert(
    fc.property(anyAuthority(1, word), anyAuthority(2, word), (going, staying) => {
      const party = (record, controlNumber) => ({ record, controlNumber, linksToOther: [] });
      const { survivor, leftBehind } = merge(party(going, "1"), party(staying, "2"));
      const listed = leftBehind.map(({ message }) => message.EN).join("\n");
      for (const field of [...dataFields(going), ...dataFields(staying)]) {
        const tags = /^[14]11$/.test(field.tag) ? ["111", "411"] : [field.tag];
        const kept = valuesOf({ fields: survivor.fields.filter(({ tag }) => tags.includes(tag)) });
        if (!kept.includes(field.subfields.at(-1).value))
          expect(listed).toContain(formatField(field));
      }
      expect(brokenLinks(survivor)).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});

test("an update does what was asked, and changes nothing else", () => {
  const edit = anyAuthority(1, word).chain((record) =>
    fc.record({
      record: fc.constant(record),
      removed: fc.subarray(dataFields(record).slice(1)),
      name: fc.option(fc.constant("Sleet Days"), { nil: undefined }),
      addFields: fc.subarray(["372 ##$aNew", "411 2#$aNew Name", "999 ##$aLocal"]),
    }),
  );
  const withoutLinkage = (field) =>
    formatField({
      ...field,
      subfields: field.subfields.filter(({ code }) => code !== "6" && code !== "w"),
    });
  fc.assert(
    fc.property(edit, ({ record, removed, name, addFields }) => {
      const changes = {
        heading: name && { name },
        removeFields: removed.map(formatField),
        fields: addFields,
      };
      const changed = keepFormerHeading(applyChanges(record, changes), record);
      const [heading, ...kept] = dataFields(record)
        .filter((field) => !removed.includes(field))
        .map(withoutLinkage);
      const former = heading.replace("111", "411");
      const isTraced = kept.some((field) => field.toLowerCase() === former.toLowerCase());
      const names = name ? [`111 2#$a${name}`, ...(isTraced ? [] : [former])] : [heading];
      expect(dataFields(changed).map(withoutLinkage).sort()).toEqual(
        [...names, ...kept, ...addFields].sort(),
      );
      expect(brokenLinks(changed)).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});
