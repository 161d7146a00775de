import { inspect } from "node:util";
import { expect, test } from "vitest";
import { listFindings } from "../../src/operations/audit/audit.js";
import {
  listEquivalents,
  listSeeAlso,
  listSuccessors,
} from "../../src/operations/authorities/links.js";
import { loadName } from "../../src/operations/authorities/listed-names.js";
import { getNodes } from "../../src/operations/authorities/nodes.js";
import {
  getAuthority,
  getByIdentifier,
  getByIdentifiers,
} from "../../src/operations/authorities/records.js";
import { readSeeAlsoPage } from "../../src/operations/authorities/reference-pages.js";
import { browse } from "../../src/operations/browse.js";
import { deleteAuthority } from "../../src/operations/edit/edit.js";
import { listNameHistory } from "../../src/operations/family/name-history.js";
import {
  listOccurrences,
  loadSeries,
  readOccurrencePage,
} from "../../src/operations/family/series.js";
import { browseShelf, findGovernmentNumber } from "../../src/operations/government-numbers.js";
import { listChanges, listVersions } from "../../src/operations/history/changes.js";
import { identify } from "../../src/operations/search/identify.js";
import { loadMatchedName } from "../../src/operations/search/match.js";
import { listCandidates, resolveHeadings } from "../../src/operations/search/resolve.js";
import { search } from "../../src/operations/search/search.js";
import { suggest } from "../../src/operations/search/suggest.js";
import { Quota } from "../../src/operations/session/budget.js";
import { openSession } from "../../src/operations/session/session.js";
import { openWorkList } from "../../src/operations/works/lists.js";
import { listLocations } from "../../src/operations/works/shelf.js";
import { getWorkByIdentifier, listMeetings } from "../../src/operations/works/work.js";
import { importRecords, openTestPool } from "../support/database.js";
import { authority, deleted, withLeader } from "../support/records.js";

const NOTES = ["667 ##$6880-01$aSECRET", "880 ##$6667-01$aSECRET"];

async function sessionsOnSecrets() {
  const pool = await openTestPool();
  await importRecords(
    pool,
    authority(1, ...NOTES, "087 0#$aY 1", "111 2#$aExpo", "511 2#$wa$aFair", "711 20$aFair"),
    authority(2, "111 2#$aFair", ...NOTES),
    authority(3, "111 2#$aExpo$d(1990)", ...NOTES),
    deleted(authority(4, "111 2#$aGone", "682 ##$aExpo", ...NOTES)),
    withLeader(authority("w", "111 2#$aExpo", "852 ##$aMain$xSECRET"), 6, "a"),
    withLeader(authority("h", "004 w", "852 ##$aAnnex$xSECRET"), 6, "x"),
  );
  return ["READER", "EDITOR"].map((access) => openSession({ primary: pool, reader: pool }, access));
}

async function readEverything(session) {
  const quota = new Quota(session, 1);
  const options = { includeHidden: true, quota };
  const [expo, meeting, gone] = await Promise.all(
    ["au1", "au3", "au4"].map((id) => getAuthority(session, id)),
  );
  const [work] = (await openWorkList(session, expo, {}).page()).nodes;
  const resolutions = await resolveHeadings(session, ["Expo", "Expo (1991)"]);
  const candidates = await listCandidates(session, resolutions[1]);
  return {
    expo,
    work,
    found: await getWorkByIdentifier(session, "w"),
    meetings: await listMeetings(session, work, quota),
    resolutions,
    candidate: await loadMatchedName(session, candidates[0]),
    nodes: await getNodes(session, ["au1", "wk5"]),
    several: await getByIdentifiers(session, ["1"]),
    identified: await getByIdentifier(session, "1"),
    entry: await loadName(session, (await browse(session, {})).nodes[0]),
    match: await loadMatchedName(session, (await search(session, { text: "expo" })).nodes[0]),
    identifications: await identify(session, { texts: ["Expo 1990", "(Test)1"] }),
    partial: await search(session, { text: "Proceedings of Expo" }),
    seeAlso: await listSeeAlso(session, expo, options),
    seeAlsoPage: await readSeeAlsoPage(session, expo, { includeHidden: true }),
    occurrencePage: await readOccurrencePage(session, expo, {}),
    equivalents: await listEquivalents(session, expo, options),
    successors: await listSuccessors(session, gone),
    series: await loadSeries(session, meeting),
    occurrences: await listOccurrences(session, expo, quota),
    names: await listNameHistory(session, expo, quota),
    locations: await listLocations(session, work, quota),
    shelf: await browseShelf(session, { scheme: "sudocs" }),
    numbers: await findGovernmentNumber(session, { number: "Y 1" }),
    changes: await listChanges(session, {}),
  };
}

test("nothing that an operation gives the public holds a staff note, at any depth", async () => {
  const [asReader, asEditor] = await Promise.all((await sessionsOnSecrets()).map(readEverything));
  const withSecrets = (results) =>
    Object.keys(results).filter((name) =>
      inspect(results[name], { depth: null }).includes("SECRET"),
    );
  expect(withSecrets(asReader)).toEqual([]);
  expect(withSecrets(asEditor)).toEqual(Object.keys(asEditor));
  expect([asReader.seeAlso[0].target.id, asReader.equivalents[0].target.id]).toEqual([2, 2]);
});

test("operations refuse by themselves what is for editors, and what is too long", async () => {
  const [session] = await sessionsOnSecrets();
  const long = "a".repeat(10_001);
  const attempts = [
    () => listFindings(session, {}),
    () => listVersions(session, { id: 1, version: 1 }, {}),
    () => deleteAuthority(session, { id: "au1" }),
    () => search(session, { text: "expo", place: long }),
    () => suggest(session, { prefix: long }),
    () => identify(session, { texts: [long] }),
    () => browse(session, { from: long }),
    () => resolveHeadings(session, Array(101).fill("Expo")),
  ];
  expect(await Promise.all(attempts.map((attempt) => attempt().catch(({ code }) => code)))).toEqual(
    [...Array(3).fill("UNAUTHENTICATED"), ...Array(4).fill("TEXT_TOO_LONG"), "TOO_MANY_ITEMS"],
  );
});
