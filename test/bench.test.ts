import { expect, test } from "vitest";
import { growthsOf, isTooFast } from "../bench/limits/scaling.js";
import { listTextArguments } from "../bench/limits/schema-texts.js";
import { probesFor } from "../bench/queries.js";
import { authorityRecord, foreignRecord, meetings } from "../bench/records.js";
import { vedetteWorkloads } from "../bench/vedette.js";
import { isOurs } from "../src/rules/derive/derive.js";
import { serve, serveSamples } from "./support/api.js";
import { AS_EDITOR, post } from "./support/service.js";

const COUNT = 1500;
const PROBES = 60;

test("the benchmark finds the answers right, and notices when they are not", async () => {
  const { url, pool } = await serve(...[...meetings(COUNT)].map((one) => authorityRecord(one)));
  const probes = Object.fromEntries(
    Object.entries(probesFor(COUNT)).map(([kind, all]) => [kind, all.slice(0, PROBES)]),
  );
  const check = () => vedetteWorkloads(url, COUNT, probes);
  expect((await check()).size).toBe(6);
  await pool.query("update searchable set words = '' where authority_id % 3 = 0");
  await expect(check()).rejects.toThrow(/of the hits .* are right/);
  await pool.query("update headings set dated_key = replace(dated_key, ' 419', ' 429')");
  await expect(check()).rejects.toThrow(/deep-equal/);
});

test("the benchmark reaches every text argument, and notices a reader that fails", async () => {
  const { url } = await serveSamples();
  const texts = listTextArguments();
  expect(texts.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      "Query.search(place)",
      "Heading.display(dash)",
      "Mutation.authorityCreate(input.seeAlso.designator)",
    ]),
  );
  for (const { name, query, variablesWith } of texts) {
    const answer = await (await post(url, query, variablesWith("au1"), AS_EDITOR)).json();
    expect(answer, name).toHaveProperty("data");
  }
  const read = async (text) => JSON.parse(text.length > 1 ? text : "1");
  const { value } = await growthsOf({ name: "JSON", length: 100, read }).next();
  expect(isTooFast(value)).toBe(true);
});

test("the records that the benchmark passes over are not about meetings", () => {
  expect([...meetings(3000)].map(foreignRecord).filter(isOurs)).toEqual([]);
});
