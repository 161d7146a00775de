import { readdirSync, readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { expect, test } from "vitest";
import { checks } from "../../src/languages/en/checks.js";
import { labels } from "../../src/languages/en/labels.js";
import { upkeep } from "../../src/languages/en/upkeep.js";
import { ALL_LANGUAGES, firstLanguageOf, tagOf } from "../../src/languages/languages.js";
import { phrase } from "../../src/languages/phrase.js";
import { marcLanguageCode } from "../../src/rules/text/language-codes.js";
import { qualifierInWords } from "../../src/rules/works/qualifier.js";

const KEYS = [labels, checks, upkeep].flatMap(Object.keys);

test("the schema and the catalogues have the languages of the list", () => {
  const { Language } = buildSchema(readFileSync("schema.graphql", "utf8")).getTypeMap();
  expect(Language.getValues().map(({ name }) => name)).toEqual(ALL_LANGUAGES);
  expect(readdirSync("src/languages").filter((name) => !name.endsWith(".ts"))).toEqual(
    ALL_LANGUAGES.map(tagOf).sort(),
  );
});

test("each key is in one part of the catalogue, and the code uses it", () => {
  const code = readdirSync("src", { recursive: true })
    .filter((path) => path.endsWith(".ts") && !path.startsWith("languages"))
    .map((path) => readFileSync(`src/${path}`, "utf8"))
    .join("");
  expect(KEYS.filter((key, at) => KEYS.indexOf(key) !== at)).toEqual([]);
  expect(KEYS.filter((key) => !code.includes(`"${key}"`))).toEqual([]);
});

test("a phrase within a phrase is in the same language", () => {
  expect(phrase("seeThe", phrase("seeAlso"), phrase("toLaterHeading"))).toMatchObject({
    EN: "see also the later heading",
    FR: "voir aussi la vedette postérieure",
    DE: "siehe auch den späteren Namen",
  });
});

test("a message that a language lacks is wholly in English", () => {
  const { EN, DE } = phrase("subfieldBelongs", "k", phrase("see"));
  expect([EN, DE]).toEqual(Array(2).fill("$k belongs see. Move it there."));
});

test.each([
  [["de-CH", "fr"], "DE"],
  [["", "zxx", "FR-ca", "en"], "FR"],
  [["frr", "den"], "EN"],
  [[], "EN"],
])("the tags %j choose %s", (tags, language) => {
  expect(firstLanguageOf(tags)).toBe(language);
});

test.each([
  ["LATEST", undefined, "ISSUE", "neuestes Heft"],
  ["LATEST", 1, "EDITION", "neueste Ausgabe"],
  ["LATEST", 2, "YEAR", "neueste 2 Jahrgänge"],
  ["PREVIOUS", 1, "MONTH", "voriger Monat"],
  ["PREVIOUS", undefined, "EDITION", "frühere Ausgaben"],
])("German says %s %s %s as “%s”", (type, count, unit, words) => {
  expect(qualifierInWords({ type, count, unit }).DE).toBe(words);
});

test("a language is known by its name in each of the languages", () => {
  expect(["Dutch", "néerlandais", "Niederländisch"].map(marcLanguageCode)).toEqual(
    Array(3).fill("dut"),
  );
});
