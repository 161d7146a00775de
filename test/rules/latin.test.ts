import fc from "fast-check";
import { expect, test } from "vitest";
import { nacoKey } from "../../src/rules/records/naco.js";
import { fold } from "../../src/rules/text/fold.js";

const latin = fc.string({
  unit: fc.oneof(
    fc.integer({ min: 0, max: 0x36f }).map((code) => String.fromCharCode(code)),
    fc.constantFrom(..."aZ9 ,.'"),
  ),
});

// One letter of another script sends the whole text the long way.
test("Latin text is folded and compared as it would be beside another script", () => {
  const naco = (value) => nacoKey({ tag: "111", subfields: [{ code: "c", value }] });
  fc.assert(
    fc.property(latin, (text) => {
      expect(`${fold(text)} ж`).toBe(fold(`${text} ж`));
      expect(`${naco(`${text} a`)} Ж`).toBe(naco(`${text} a ж`));
    }),
  );
});
