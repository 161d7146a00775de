import type { PoolClient } from "pg";
import { relinkReferences, relinkSeries } from "./companions.js";
import { findEquivalents, relinkEquivalents } from "./equivalents.js";
import { addDependents, type Holders, hasLinkKeys, noHolders } from "./link-keys.js";
import { findCompanions, markWithWorks } from "./marks.js";
import { findSavedByCataloguers, forgetMoves, relistSeeAlsos } from "./see-alsos.js";
import { recountWorks, relinkWorks } from "./works.js";

/** The tables that hold what follows from several records together. */
export const LINK_TABLES = [
  "work_links",
  "work_counts",
  "companions",
  "equivalent_pairs",
  "equivalent_entries",
  "moved_see_alsos",
  "link_keys",
];

/** So many records are in memory at a time, however many cite the one that changed. */
const PORTION = 2000;

export interface Written {
  readonly id: number;
  readonly hasLinks: boolean;
}

/**
 * Runs a write, and brings up to date every link that it may have changed. Those are the links of the
 * written records, and the links that were decided by a key which one of them had before or has now.
 * It gives the ids of the written records.
 */
export async function keepingLinksTrue(
  client: PoolClient,
  replacedIds: readonly number[],
  write: () => Promise<readonly Written[]>,
): Promise<number[]> {
  const holders = noHolders();
  await preferIndexes(client);
  const mayHaveDependents = await hasLinkKeys(client);
  if (mayHaveDependents) await addDependents(client, replacedIds, holders);
  const written = await write();
  const ids = written.map(({ id }) => id);
  if (mayHaveDependents) await addDependents(client, ids, holders);
  const own = written.flatMap(({ id, hasLinks }) => (hasLinks ? id : []));
  await relink(client, mayHaveDependents ? [...replacedIds, ...own] : own, holders);
  return ids;
}

/** For when all the derived rows are new. */
export async function linkFromNothing(
  client: PoolClient,
  idsWithLinks: readonly number[],
): Promise<void> {
  for (const table of LINK_TABLES) await client.query(`delete from ${table}`);
  await preferIndexes(client);
  await relink(client, [...idsWithLinks, ...(await findSavedByCataloguers(client))], noHolders());
}

/** During a load the planner has no statistics, and would take 2,000 ids for all the rows of a table. */
async function preferIndexes(client: PoolClient): Promise<void> {
  await client.query("set local enable_seqscan = off");
}

/** Each step passes over the ids that are not of its kind of record. */
async function relink(
  client: PoolClient,
  written: readonly number[],
  holders: Holders,
): Promise<void> {
  const step = async (
    work: (client: PoolClient, ids: readonly number[]) => Promise<readonly number[] | undefined>,
    ...groups: Iterable<number>[]
  ): Promise<Set<number>> => {
    const ids = [...new Set(groups.flatMap((group) => [...group]))];
    const affected = new Set<number>();
    for (let at = 0; at < ids.length; at += PORTION)
      for (const id of (await work(client, ids.slice(at, at + PORTION))) ?? []) affected.add(id);
    return affected;
  };
  await step(forgetMoves, written);
  const relisted = await step(relistSeeAlsos, written, holders.FORMER_NAME);
  const listing = await step(relinkWorks, written, holders.WORK);
  const turned = await step(recountWorks, listing);
  const series = await step(relinkSeries, written, turned, holders.SERIES);
  const references = await step(relinkReferences, written, holders.REFERENCE);
  const paired = await step(relinkEquivalents, written, holders.EQUIVALENT);
  const changed = [written, turned, series, references, await step(findCompanions, turned)];
  await step(markWithWorks, ...changed, paired, relisted, await step(findEquivalents, ...changed));
}

/** For a connection that looked names up while the tables were empty, and has kept its plans to read them whole. */
export async function planAnew(client: PoolClient): Promise<void> {
  await preferIndexes(client);
  await client.query("discard plans");
}
