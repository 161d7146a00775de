import { dataFields, type MarcRecord, subfieldValues } from "../../marc/record.js";
import { matchKey } from "../headings/keys.js";
import { sourceOf } from "../records/identifiers.js";
import { parentNumber } from "../records/identity.js";
import { citedInField } from "../resolve/cited-heading.js";
import { displayText } from "../text/display-text.js";
import { citedMeetings } from "./cited-meetings.js";
import { sortKeyOf } from "./work.js";

export interface WorkTarget {
  readonly position: number;
  /** 0 for a `$0`; from 1 up, the heading's match keys from the longest to the name alone. */
  readonly rank: number;
  readonly key: string;
}

export interface RecordNumber {
  /** False for the number of the bibliographic record that holdings belong to. */
  readonly isOwn: boolean;
  /** Whether it is the 001, and not a number in another system. */
  readonly isControlNumber: boolean;
  readonly organization: string | undefined;
  readonly number: string;
}

export interface DerivedWork {
  /** Undefined unless the record names a meeting. */
  readonly sortKey: string | undefined;
  readonly targets: readonly WorkTarget[];
  readonly numbers: readonly RecordNumber[];
}

export const NO_WORK: DerivedWork = { sortKey: undefined, targets: [], numbers: [] };

/** A holdings record has to be kept before it is known whether its work names a meeting. */
export function isWorkOrHoldings(record: MarcRecord): boolean {
  return citedMeetings(record).length > 0 || parentNumber(record) !== undefined;
}

export function deriveWork(record: MarcRecord, controlNumber: string): DerivedWork {
  const targets = citedMeetings(record).flatMap(({ position, field }) => {
    const { identifiers, readings, withoutTitle } = citedInField(field, record);
    return [
      ...identifiers.map((key) => ({ position, rank: 0, key })),
      ...[...new Set([...readings, withoutTitle].map(matchKey))]
        .slice(0, 20)
        .map((key, at) => ({ position, rank: at + 1, key })),
    ];
  });
  return {
    sortKey: targets.length > 0 ? sortKeyOf(record) : undefined,
    targets,
    numbers: numbersOf(record, controlNumber),
  };
}

export function numberKey(number: string): string {
  return displayText(number).toLowerCase().replace(/\s/g, "");
}

function numbersOf(record: MarcRecord, controlNumber: string): RecordNumber[] {
  const organization = sourceOf(record)?.toLowerCase();
  const parent = parentNumber(record);
  const own = {
    isOwn: true,
    isControlNumber: true,
    organization,
    number: numberKey(controlNumber),
  };
  if (parent !== undefined)
    return [own, { isOwn: false, isControlNumber: false, organization, number: numberKey(parent) }];
  const elsewhere = dataFields(record, "035")
    .flatMap((field) => subfieldValues(field, "a"))
    .flatMap((value) => {
      const [, other, number] = /^\((.+?)\)(.+)$/.exec(numberKey(value)) ?? [];
      return number ? { isOwn: true, isControlNumber: false, organization: other, number } : [];
    });
  return [own, ...elsewhere];
}
