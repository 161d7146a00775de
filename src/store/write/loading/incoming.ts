import type { MarcRecord } from "../../../marc/record.js";
import { isOurs } from "../../../rules/derive/derive.js";
import { type Likeness, traitsOf } from "../../../rules/derive/same-record.js";
import { isDeleted } from "../../../rules/records/authority.js";
import { type PreparedRecord, prepareRecord, storedIdentity } from "../../rows/prepared-record.js";

/** A record from outside. One that is not ours is prepared only if it updates one that we hold. */
export interface Incoming extends Likeness {
  readonly prepared: PreparedRecord | undefined;
  readonly isDeleted: boolean;
  /** `source` is for a version that has lost the one which the record is known to have. */
  prepare(source?: string): PreparedRecord;
}

/** `reread` decodes the record anew, so that it need not be kept in the meantime. */
export function receive(record: MarcRecord, fileName: string, reread: () => MarcRecord): Incoming {
  const prepared = isOurs(record) ? prepareImported(record, fileName) : undefined;
  const { key, kind, controlNumber, source, shelf, lccn } = prepared ?? storedIdentity(record);
  return {
    key,
    kind,
    controlNumber,
    source,
    shelf,
    lccn,
    prepared,
    isDeleted: isDeleted(record),
    traits: () => traitsOf(reread()),
    prepare: (known) =>
      known
        ? prepareImported({ ...reread(), source: known }, fileName)
        : (prepared ?? prepareImported(reread(), fileName)),
  };
}

function prepareImported(record: MarcRecord, fileName: string): PreparedRecord {
  return prepareRecord(record, { origin: "IMPORT", fileName });
}
