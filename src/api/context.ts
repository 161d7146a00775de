import DataLoader from "dataloader";
import type { Pool } from "pg";
import type { MarcRecord } from "../marc/record.js";
import type { Link } from "../rules/links/references.js";
import type { Queryable } from "../store/db/queryable.js";
import { findAuthorities, findByIdentifiers } from "../store/read/authorities.js";
import { findLinks } from "../store/read/links.js";
import { headingsInSeries, headingsWithKey, type KeyedHeading } from "../store/read/names.js";
import { findSuccessors } from "../store/read/successors.js";
import type { StoredRecord } from "../store/rows/stored-record.js";
import { findHoldings } from "../store/works/holdings.js";
import { findWorks, type Work, type WorksRequest, workCounts } from "../store/works/works.js";
import type { Access } from "./access.js";
import { NodeBudget } from "./limits/node-budget.js";
import type { Settings } from "./settings.js";

export interface Databases {
  readonly primary: Pool;
  /** For the public. It may be a little behind. */
  readonly reader: Queryable;
}

export interface Context {
  /** Where this request reads. An editor reads the primary, and so sees every edit at once. */
  readonly database: Queryable;
  readonly primary: Pool;
  readonly budget: NodeBudget;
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

/** The loaders gather a level of a query into one statement, however many rows it has. */
export function createContext(
  { primary, reader }: Databases,
  access: Access,
  settings: Settings,
): Context {
  const database = access === "EDITOR" ? primary : reader;
  const loader = <Key, Value>(
    find: (database: Queryable, keys: readonly Key[]) => Promise<Value[]>,
  ): DataLoader<Key, Value> => new DataLoader((keys) => find(database, keys));
  return {
    database,
    primary,
    access,
    budget: new NodeBudget(),
    organization: settings.organization ?? "Vedette",
    authorityById: loader(findAuthorities),
    authorityByIdentifier: loader(findByIdentifiers),
    links: loader(findLinks),
    headingsWithKey: loader(headingsWithKey),
    headingsInSeries: loader(headingsInSeries),
    workCounts: loader(workCounts),
    works: loader(findWorks),
    holdings: loader(findHoldings),
    successors: loader(findSuccessors),
  };
}
