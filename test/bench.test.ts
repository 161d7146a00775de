import { expect, test } from "vitest";
import { probesFor } from "../bench/queries.js";
import { authorityRecord, meetings } from "../bench/records.js";
import { vedetteWorkloads } from "../bench/vedette.js";
import { serve } from "./support/api.js";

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
  await pool.query("update headings set filing_key = replace(filing_key, ' 12 ', ' 22 ')");
  await expect(check()).rejects.toThrow(/deep-equal/);
});
