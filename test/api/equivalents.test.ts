import { expect, test } from "vitest";
import { serve } from "../support/api.js";
import { authority, record } from "../support/records.js";

test("names the thesaurus for each second indicator, and lists those in use", async () => {
  const standard = [..."0123456"].map((indicator) => `711 2${indicator}$aExpo`);
  const { find, ask } = await serve(
    authority(1, "111 2#$aExpo", ...standard, "711 27$aExpo$2gnd", "747 #7$aExpo$2local"),
  );
  const codes = ["lcsh", "cyac", "mesh", "nal", null, "cash", "rvm"];
  const { equivalents } = await find("1", "equivalents { thesaurus { code } target { id } }");
  expect(equivalents).toEqual(
    [...codes, "gnd", "local"].map((code) => ({ thesaurus: { code }, target: null })),
  );

  const { thesauri } = await ask("{ thesauri { indicator code name(language: FR) } }");
  expect(thesauri.map(({ code }) => code)).toEqual([...codes, null, "gnd", "local"]);
  expect(thesauri.map(({ indicator }) => indicator).join("")).toBe("0123456777");
  expect(thesauri[5].name).toBe("Vedettes-matière canadiennes");
});

test("gives $2, $0 and $1, and the target once its record is held", async () => {
  const api = await serve(
    authority(1, "111 2#$aGames", "711 27$aSpiele$2gnd$0(DE-588)9-9$1https://example.org/g"),
  );
  const read = async () =>
    (
      await api.find(
        "1",
        "equivalents { thesaurus { code } identifiers entityUris target { controlNumber } }",
      )
    ).equivalents;
  const equivalent = {
    thesaurus: { code: "gnd" },
    identifiers: ["(DE-588)9-9"],
    entityUris: ["https://example.org/g"],
  };
  expect(await read()).toEqual([{ ...equivalent, target: null }]);
  await api.load(record("001 99", "003 DE-101", "035 ##$a(DE-588)9-9", "111 2#$aAndere Spiele"));
  expect(await read()).toEqual([{ ...equivalent, target: { controlNumber: "99" } }]);
  expect(await api.find("99", "seeAlso { relation }")).toEqual({ seeAlso: [] });
});

test("reads $w and $4 as a 7XX means them", async () => {
  const { find } = await serve(
    authority(1, "111 2#$aExpo", "711 20$wa$aHidden", "711 20$wnb$4BM$aBroad", "711 20$aSame$wna"),
  );
  const found = await find(
    "1",
    "shown: equivalents { relation } all: equivalents(includeHidden: true) { relation hiddenReason replacement }",
  );
  expect(found.shown).toHaveLength(2);
  expect(found.all).toEqual([
    { relation: "EQUIVALENT", hiddenReason: "LOCAL", replacement: "NONE" },
    { relation: "BROADER", hiddenReason: null, replacement: "AFTER_REVIEW" },
    { relation: "EQUIVALENT", hiddenReason: null, replacement: "AUTOMATIC" },
  ]);
});
