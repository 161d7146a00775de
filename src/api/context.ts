import DataLoader from "dataloader";
import type { Pool } from "pg";
import type { MarcRecord } from "../marc/record.js";
import type { Link } from "../rules/links/references.js";
import { authoritiesById, authoritiesByIdentifier } from "../store/find-authorities.js";
import { headingsInSeries, headingsWithKey, type KeyedHeading } from "../store/find-by-key.js";
import { linksOf } from "../store/find-links.js";
import { successorsOf } from "../store/find-successors.js";
import type { StoredRecord } from "../store/stored-record.js";
import { holdingsOf } from "../store/works/find-holdings.js";
import { type Work, type WorksRequest, workCounts, worksOf } from "../store/works/find-works.js";
import { type Access, accessOf } from "./access.js";
import type { Settings } from "./settings.js";

export interface Context {
  readonly pool: Pool;
  readonly access: Access;
  readonly organization: string;
  readonly authorityById: DataLoader<number, StoredRecord | undefined>;
  readonly authorityByIdentifier: DataLoader<string, StoredRecord | undefined>;
  readonly links: DataLoader<StoredRecord, Link<StoredRecord>[]>;
  readonly headingsWithKey: DataLoader<string, KeyedHeading[]>;
  readonly headingsInSeries: DataLoader<string, KeyedHeading[]>;
  readonly workCounts: DataLoader<number, number>;
  readonly works: DataLoader<WorksRequest, Work[]>;
  readonly holdings: DataLoader<number, MarcRecord[]>;
  readonly successors: DataLoader<StoredRecord, StoredRecord[]>;
}

/** A request's loaders. Each level of a query costs one statement, however many rows it has. */
export function createContext(pool: Pool, request: Request, settings: Settings): Context {
  const loader = <Key, Value>(
    find: (pool: Pool, keys: readonly Key[]) => Promise<Value[]>,
  ): DataLoader<Key, Value> => new DataLoader((keys) => find(pool, keys));
  return {
    pool,
    access: accessOf(request, settings.editToken),
    organization: settings.organization ?? "Vedette",
    authorityById: loader(authoritiesById),
    authorityByIdentifier: loader(authoritiesByIdentifier),
    links: loader(linksOf),
    headingsWithKey: loader(headingsWithKey),
    headingsInSeries: loader(headingsInSeries),
    workCounts: loader(workCounts),
    works: loader(worksOf),
    holdings: loader(holdingsOf),
    successors: loader(successorsOf),
  };
}
