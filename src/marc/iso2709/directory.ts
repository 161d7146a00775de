import type { Warn } from "../format.js";
import { MarcError, quote } from "../marc-error.js";
import { isTag, LEADER_LENGTH } from "../record.js";
import { ENTRY_LENGTH, FIELD_TERMINATOR, RECORD_TERMINATOR } from "./structure.js";

/** Where a field's text lies in the record, without its terminator. */
export interface Span {
  readonly tag: string;
  readonly start: number;
  readonly end: number;
}

const INCOMPLETE = "the record is cut off before its end";

/**
 * Finds the fields by their terminators, and takes only their tags and order from the directory.
 * That is certain as long as there are as many fields as entries, whatever lengths are stated.
 */
export function locateFields(bytes: Buffer, warn: Warn): Span[] {
  const isTerminated = bytes.at(-1) === RECORD_TERMINATOR;
  const base = bytes.indexOf(FIELD_TERMINATOR) + 1;
  const entries = readDirectory(bytes.toString("latin1", 0, base - 1), isTerminated);
  const ends = fieldEnds(bytes, base, isTerminated);
  if (ends.length < entries.length && !isTerminated) throw new MarcError(INCOMPLETE);
  if (ends.length !== entries.length) {
    throw new MarcError(
      `the directory lists ${entries.length} fields, but the record has ${ends.length}`,
    );
  }

  let isAsStated =
    Number(bytes.toString("latin1", 0, 5)) === bytes.length + (isTerminated ? 0 : 1) &&
    Number(bytes.toString("latin1", 12, 17)) === base;
  const isInOrder = entries.every(({ start }, at) => start > (entries[at - 1]?.start ?? -1));
  let start = base;
  for (const [at, entry] of (isInOrder
    ? entries
    : entries.toSorted((a, b) => a.start - b.start)
  ).entries()) {
    const end = ends[at] ?? start;
    if (base + entry.start !== start || base + entry.end !== end) {
      if (!isInOrder && entries.some((other) => other.start > 0)) {
        throw new MarcError("the directory is out of order and its lengths are wrong");
      }
      isAsStated = false;
    }
    entry.start = start;
    entry.end = end;
    start = end + 1;
  }
  if (!isTerminated) warn("the record has no terminator, but is whole");
  else if (!isAsStated) warn("the stated lengths are wrong; found the fields by their terminators");
  return entries;
}

function readDirectory(
  header: string,
  isTerminated: boolean,
): { tag: string; start: number; end: number }[] {
  if (header.length < LEADER_LENGTH || (header.length - LEADER_LENGTH) % ENTRY_LENGTH !== 0) {
    throw new MarcError(
      header === "" && !isTerminated
        ? INCOMPLETE
        : `the leader is not ${LEADER_LENGTH} characters long, or the directory after it is damaged`,
    );
  }
  const entries = [];
  for (let at = LEADER_LENGTH; at < header.length; at += ENTRY_LENGTH) {
    const tag = header.slice(at, at + 3);
    const start = digitsAt(header, at + 7, 5);
    const end = start + digitsAt(header, at + 3, 4) - 1;
    if (!isTag(tag) || Number.isNaN(end)) {
      throw new MarcError(
        `the directory entry ${quote(header.slice(at, at + ENTRY_LENGTH))} is not a tag and nine digits`,
      );
    }
    entries.push({ tag, start, end });
  }
  if (!/^[ -~]{5}[a-zA-Z ]{2}[ -~]{17}/.test(header)) {
    throw new MarcError(`${quote(header.slice(0, LEADER_LENGTH))} is not a leader`);
  }
  return entries;
}

function digitsAt(text: string, at: number, length: number): number {
  let number = 0;
  for (let next = at; next < at + length; next++) {
    const digit = text.charCodeAt(next) - 0x30;
    if (digit < 0 || digit > 9) return Number.NaN;
    number = number * 10 + digit;
  }
  return number;
}

// Early systems let the record terminator end the last field too.
function fieldEnds(bytes: Buffer, base: number, isTerminated: boolean): number[] {
  const ends: number[] = [];
  for (
    let end = bytes.indexOf(FIELD_TERMINATOR, base);
    end >= 0;
    end = bytes.indexOf(FIELD_TERMINATOR, end + 1)
  ) {
    ends.push(end);
  }
  const rest = (ends.at(-1) ?? base - 1) + 1;
  if (isTerminated && rest < bytes.length - 1) ends.push(bytes.length - 1);
  if (!isTerminated && bytes.toString("latin1", rest).trim() !== "")
    throw new MarcError(INCOMPLETE);
  return ends;
}
