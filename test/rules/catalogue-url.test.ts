import fc from "fast-check";
import { expect, test } from "vitest";
import { catalogueUrlOf, faultOfUrlTemplate } from "../../src/rules/works/catalogue-url.js";
import { LEADER } from "../support/records.js";

test.each([
  ["https://catalogue.example/record/", "names no field"],
  ["https://catalogue.example/{id}", "{id} names no control field or subfield"],
  ["https://catalogue.example/{999}", "{999} names no"],
  ["https://catalogue.example/{001a}", "{001a} names no"],
  ["https://catalogue.example/{001", 'stray "{"'],
  ["catalogue.example/{001}", "not a web address"],
  ["javascript:alert({001})", "not a web address"],
  ["https://catalogue.example{001}", "may not choose the host"],
  ["https://me:secret@catalogue.example/{001}", "password"],
])("the template %s is refused", (template, fault) => {
  expect(faultOfUrlTemplate(template)).toContain(fault);
});

test("no value leads out of its place in the address", () => {
  const template = "https://catalogue.example/record/{001}?copy={001}#top";
  expect(faultOfUrlTemplate(template)).toBeUndefined();
  const values = fc.string({ unit: fc.constantFrom(..."a./\\?#&=%:@'\"<é語"), minLength: 1 });
  fc.assert(
    fc.property(values, (value) => {
      const address = catalogueUrlOf({ leader: LEADER, fields: [{ tag: "001", value }] }, template);
      if (value === "." || value === "..") return void expect(address).toBeUndefined();
      const { pathname, searchParams, hash } = new URL(address);
      expect(pathname.split("/").map(decodeURIComponent)).toEqual(["", "record", value]);
      expect([[...searchParams], hash]).toEqual([[["copy", value]], "#top"]);
    }),
  );
});
