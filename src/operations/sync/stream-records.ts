import { CUT_OFF } from "../../marc/decoding/format.js";
import type { Reading } from "../../marc/read.js";
import { lccnOf, normalizeLccn } from "../../rules/records/identifiers.js";
import { findByIdentifiers } from "../../store/read/authorities.js";
import { storedIdentity } from "../../store/rows/prepared-record.js";
import { Warnings } from "../transfer/warnings.js";
import { PassingFault, requireSuccess } from "./client.js";
import type { Follower } from "./follower.js";
import { readOneRecord } from "./follower.js";
import { SyncError } from "./sync-error.js";

/** A record that the stream lists. */
export interface ListedChange {
  readonly id: string;
  readonly day: string;
  readonly mayBeMeeting: boolean;
  readonly isRemoval: boolean;
}

const MAX_FAILED_RECORDS = 3;
const PORTION_RECORDS = 50;

export function lccnIn(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1);
}

/** Fetches and imports the records that an activity stream lists. */
export class RecordFetcher {
  readonly #follower: Follower;
  readonly #warnings: Warnings;
  /** Records that should be there, the surest first. */
  #witnesses: readonly ListedChange[];

  constructor(follower: Follower, listed: readonly ListedChange[]) {
    this.#follower = follower;
    this.#warnings = new Warnings(follower.report);
    this.#witnesses = listed.filter(({ isRemoval }) => !isRemoval).slice(0, MAX_FAILED_RECORDS);
  }

  /** One record that fails does not hold up the others, but it keeps the checkpoint from moving. */
  async load(changes: readonly ListedChange[]): Promise<void> {
    const { load, report } = this.#follower;
    const portion: Reading[] = [];
    let failures = 0;
    for (const change of changes) {
      try {
        const position = { record: portion.length + 1, offset: 0, identifier: change.id };
        portion.push({ ...(await this.#read(change)), position });
      } catch (error) {
        if (!(error instanceof SyncError)) throw error;
        report(`${change.id}: ${error.message}`);
        if (++failures === MAX_FAILED_RECORDS) break;
      }
      if (portion.length === PORTION_RECORDS) await load(portion.splice(0));
    }
    await load(portion);
    if (failures > 0) throw new SyncError("not every record could be fetched");
  }

  async #read(change: ListedChange): Promise<Reading> {
    const reading = await this.#fetch(change);
    if (reading) {
      this.#witnesses = [change];
      return reading;
    }
    if (!change.isRemoval && !(await this.#servesRecords()))
      throw new SyncError(
        "it is not found, but neither are other records, so it is not taken for deleted",
      );
    const lccn = lccnIn(change.id);
    const [held] = await findByIdentifiers(this.#follower.pool, [`(DLC)${lccn}`]);
    // A record that lists the number as cancelled is the survivor of a merge.
    const isIt =
      held && (lccnOf(held.record) ?? normalizeLccn(held.controlNumber)) === normalizeLccn(lccn);
    const { controlNumber, agency } = isIt
      ? storedIdentity(held.record)
      : { controlNumber: lccn, agency: "dlc" };
    const withdrawal = { controlNumber, agency, stamp: undefined };
    return { withdrawal, bytes: Buffer.alloc(0), position: { record: 1, offset: 0 } };
  }

  /** Undefined if the server says that there is no such record. */
  #fetch({ id }: ListedChange): Promise<Reading | undefined> {
    const { client } = this.#follower;
    const url = client.follow(`${id}.marcxml.xml`);
    return client.get(url, async (answer) => {
      if (answer.status === 404 || answer.status === 410) return undefined;
      requireSuccess(answer, url);
      const reading = await readOneRecord(answer.body, (message) =>
        this.#warnings.add(id, message),
      );
      if (reading && !("fault" in reading && reading.fault === CUT_OFF)) return reading;
      throw new PassingFault("the answer is not a whole MARC record");
    });
  }

  /** A server that is being moved, or a proxy, says "not found" of everything. */
  async #servesRecords(): Promise<boolean> {
    for (const witness of this.#witnesses) if (await this.#fetch(witness)) return true;
    return false;
  }
}
