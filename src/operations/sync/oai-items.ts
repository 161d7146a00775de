import type { Withdrawal } from "../../marc/decoding/format.js";
import type { Reading, Rejection } from "../../marc/read.js";
import { withLeaderCode } from "../../marc/record.js";
import { isOurs } from "../../rules/derive/derive.js";
import { statusOf } from "../../rules/records/authority.js";
import { sourceOf } from "../../rules/records/identifiers.js";
import type { Feed, FeedIdentifier } from "../../store/read/feeds.js";
import { findFeedIdentifiers } from "../../store/read/feeds.js";
import { storedIdentity } from "../../store/rows/prepared-record.js";
import { saveFeed, saveFeedIdentifiers } from "../../store/write/feeds.js";
import { Warnings } from "../transfer/warnings.js";
import type { Follower } from "./follower.js";
import { readOneRecord } from "./follower.js";
import type { OaiItem } from "./oai-answer.js";

/** Turns the items of one feed into readings for an import, and tells which record a deleted header means. */
export class ItemReader {
  readonly #follower: Follower;
  readonly #warnings: Warnings;
  #feed: Feed;
  #count = 0;

  constructor(follower: Follower, feed: Feed) {
    this.#follower = follower;
    this.#feed = feed;
    this.#warnings = new Warnings(follower.report);
  }

  async read(items: readonly OaiItem[]): Promise<Reading[]> {
    const records: (Reading | undefined)[] = [];
    for (const item of items) records.push(await this.#recordOf(item));
    // Before the import, so that no record is ever held without its identifier.
    await this.#noteIdentifiers(items, records);
    const bare = items.filter(({ isDeleted }, at) => isDeleted && !records[at]);
    const noted = await findFeedIdentifiers(
      this.#follower.pool,
      this.#feed,
      bare.map(({ identifier }) => identifier),
    );
    const byIdentifier = new Map(noted.map((one) => [one.identifier, one]));
    return items.map((item, at) => ({
      ...(records[at] ?? this.#withoutRecord(item, byIdentifier.get(item.identifier))),
      bytes: item.metadata ?? Buffer.alloc(0),
      position: { record: ++this.#count, offset: 0, identifier: item.identifier },
    }));
  }

  async #recordOf({ metadata, identifier, isDeleted }: OaiItem): Promise<Reading | undefined> {
    const reading =
      metadata &&
      (await readOneRecord(metadata, (message) => this.#warnings.add(identifier, message)));
    if (!reading || !isDeleted) return reading;
    if (!("record" in reading)) return undefined;
    // A deleted header may still carry its record, which then names the successor.
    const record =
      statusOf(reading.record) === "DELETED"
        ? reading.record
        : withLeaderCode(reading.record, 5, "d");
    return { ...reading, record, reread: () => record };
  }

  #withoutRecord(
    { identifier, datestamp, isDeleted }: OaiItem,
    noted: FeedIdentifier | undefined,
  ): Rejection | { withdrawal: Withdrawal } {
    if (!isDeleted) return { fault: "it holds no MARC record" };
    // With no agency it matches nothing: another file's record may have the same number.
    const { controlNumber, agency } = noted ?? {
      controlNumber: endOf(identifier),
      agency: this.#feed.agency ?? NO_AGENCY,
    };
    return { withdrawal: { controlNumber, agency, stamp: datestamp?.replace(/\D/g, "") } };
  }

  async #noteIdentifiers(
    items: readonly OaiItem[],
    records: readonly (Reading | undefined)[],
  ): Promise<void> {
    const { pool } = this.#follower;
    const noted: FeedIdentifier[] = [];
    for (const [at, { identifier }] of items.entries()) {
      const reading = records[at];
      if (!reading || !("record" in reading) || !isOurs(reading.record)) continue;
      const { record } = reading;
      const { agency, controlNumber } = storedIdentity(record);
      const isTold = endOf(identifier) === controlNumber && sourceOf(record) !== undefined;
      if (isTold && this.#feed.agency === null)
        this.#feed = await saveFeed(pool, this.#feed, undefined, agency);
      if (!isTold || agency !== this.#feed.agency)
        noted.push({ identifier, agency, controlNumber });
    }
    if (noted.length > 0) await saveFeedIdentifiers(pool, this.#feed, noted);
  }
}

const NO_AGENCY = "()";

function endOf(identifier: string): string {
  return identifier.split(/[:/]/).at(-1) ?? "";
}
