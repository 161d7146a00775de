import { readAllRecords } from "../../store/read/all-records.js";
import type { ChangeRange } from "../../store/read/harvest.js";
import {
  findChangedRecords,
  findChangeRange,
  findEarliestTime,
  findSettledTime,
} from "../../store/read/harvest.js";
import type { Authority } from "../authorities/records.js";
import type { Session } from "../session/session.js";
import { renewed } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";

export interface HarvestedRecord {
  readonly authority: Authority;
  readonly savedAt: Date;
}

export interface HarvestPage {
  readonly records: readonly HarvestedRecord[];
  /** The rest of the list, if there is more. */
  readonly rest: HarvestRange | undefined;
}

export type HarvestRange = ChangeRange;

/** A harvester that next asks from this time misses nothing, provided that it is read before the records are. */
export function readHarvestTime(session: Session): Promise<Date> {
  return findSettledTime(session.database);
}

export async function readEarliestTime(session: Session): Promise<Date> {
  return (await findEarliestTime(session.database)) ?? new Date(0);
}

export function openHarvest(
  session: Session,
  from: Date | undefined,
  before: Date | undefined,
): Promise<HarvestRange | undefined> {
  return findChangeRange(session.database, from, before);
}

export async function readHarvestPage(
  session: Session,
  range: HarvestRange,
  size: number,
): Promise<HarvestPage> {
  const found = await findChangedRecords(session.database, range, size + 1);
  const page = found.slice(0, size);
  return {
    records: page.map((one) => ({ authority: visibleTo(session, one), savedAt: one.savedAt })),
    rest: found.length > size ? { ...range, after: page.at(-1)?.change ?? range.after } : undefined,
  };
}

/** Every authority record in portions, each with a session of its own in which to follow its links. */
export async function* readAllAuthorities(
  session: Session,
): AsyncGenerator<[Session, Authority[]]> {
  for await (const portion of readAllRecords(session.primary, "AUTHORITY"))
    yield [renewed(session), portion.map((one) => visibleTo(session, one))];
}
