import { dataFields, type MarcRecord, subfieldValues } from "../../marc/record.js";
import { identifierKey, sourceOf } from "../records/identifiers.js";
import { parentNumber } from "../records/identity.js";
import { displayText } from "../text/display-text.js";
import { citedMeetings } from "./cited-meetings.js";
import { readStandardNumber, standardNumberKey, standardNumbersOf } from "./standard-numbers.js";

export interface RecordNumber {
  /** False for the number of the bibliographic record that holdings belong to. */
  readonly isOwn: boolean;
  /** Whether it is the 001, and not a number in another system. */
  readonly isControlNumber: boolean;
  readonly organization: string | undefined;
  readonly number: string;
}

export interface DerivedWork {
  readonly namesMeeting: boolean;
  readonly numbers: readonly RecordNumber[];
}

export const NO_WORK: DerivedWork = { namesMeeting: false, numbers: [] };

/** A holdings record has to be kept before it is known whether its work names a meeting. */
export function isWorkOrHoldings(record: MarcRecord): boolean {
  return citedMeetings(record).length > 0 || parentNumber(record) !== undefined;
}

export function deriveWork(record: MarcRecord, controlNumber: string): DerivedWork {
  return {
    namesMeeting: citedMeetings(record).length > 0,
    numbers: numbersOf(record, controlNumber),
  };
}

export function numberKey(number: string): string {
  return displayText(number).toLowerCase().replace(/\s/g, "");
}

export type SoughtNumber = Pick<RecordNumber, "organization" | "number">;

function readNumber(text: string): SoughtNumber {
  const [, organization, number = numberKey(text)] = /^\((.+?)\)(.+)$/.exec(numberKey(text)) ?? [];
  return { organization, number };
}

/** The number, and then its usual spelling if that is another, as `(OCoLC)12` is of `(OCoLC)ocm00000012`. */
function spellingsOf<T extends SoughtNumber>(given: T): T[] {
  if (given.organization === undefined) return [given];
  const { number } = readNumber(identifierKey(`(${given.organization})${given.number}`));
  return number === given.number ? [given] : [given, { ...given, number }];
}

/** What someone may mean by a work's identifier, the likeliest first. Without an organization, it is a 001. */
export function readWorkIdentifier(text: string): SoughtNumber[] {
  return [...spellingsOf(readNumber(text)), ...readStandardNumber(text).map(standardNumberKey)];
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
    .map(readNumber)
    .filter(({ organization: other }) => other !== undefined)
    .map((number) => ({ isOwn: true, isControlNumber: false, ...number }));
  const standard = standardNumbersOf(record)
    .filter(({ isCancelled }) => !isCancelled)
    .map((one) => ({ isOwn: true, isControlNumber: false, ...standardNumberKey(one) }));
  return [...[own, ...elsewhere].flatMap(spellingsOf), ...standard];
}
