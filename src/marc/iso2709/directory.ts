import type { Warn } from "../decoding/format.js";
import { MarcError, quote } from "../errors.js";
import { isTag, LEADER_LENGTH } from "../record.js";
import { ENTRY_LENGTH, FIELD_TERMINATOR, RECORD_TERMINATOR } from "./structure.js";

/** Where a field's text lies in the record, without its terminator. */
export interface Span {
  readonly tag: string;
  readonly start: number;
  readonly end: number;
}

const FIELD_END = String.fromCharCode(FIELD_TERMINATOR);
const INCOMPLETE = "the record is cut off before its end";

/**
 * Finds the fields by their terminators, and takes only their tags and order from the directory.
 * That is certain as long as there are as many fields as entries, whatever lengths are stated.
 */
export function locateFields(latin1: string, warn: Warn): Span[] {
  const isTerminated = latin1.charCodeAt(latin1.length - 1) === RECORD_TERMINATOR;
  const base = latin1.indexOf(FIELD_END) + 1;
  const entries = readDirectory(latin1.slice(0, Math.max(0, base - 1)), isTerminated);
  const ends = fieldEnds(latin1, base, isTerminated);
  if (ends.length < entries.length && !isTerminated) throw new MarcError(INCOMPLETE);
  if (ends.length !== entries.length) {
    throw new MarcError(
      `the directory lists ${entries.length} fields, but the record has ${ends.length}`,
    );
  }

  let isAsStated =
    Number(latin1.slice(0, 5)) === latin1.length + (isTerminated ? 0 : 1) &&
    Number(latin1.slice(12, 17)) === base;
  const isInOrder = entries.every(
    ({ start }, at) => at === 0 || start > (entries[at - 1] as Span).start,
  );
  let start = base;
  let at = 0;
  for (const entry of isInOrder ? entries : entries.toSorted((a, b) => a.start - b.start)) {
    const end = ends[at++] ?? start;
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
  // Junk is passed over, but a leader that is nothing else belongs to no record.
  if (!/^.{5}[a-zA-Z]|^.{6}[a-zA-Z]|^.{10}22|^.{20}45/s.test(header)) {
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
function fieldEnds(latin1: string, base: number, isTerminated: boolean): number[] {
  const ends: number[] = [];
  for (
    let end = latin1.indexOf(FIELD_END, base);
    end >= 0;
    end = latin1.indexOf(FIELD_END, end + 1)
  ) {
    ends.push(end);
  }
  const rest = (ends.at(-1) ?? base - 1) + 1;
  if (isTerminated && rest < latin1.length - 1) ends.push(latin1.length - 1);
  if (!isTerminated && latin1.slice(rest).trim() !== "") throw new MarcError(INCOMPLETE);
  return ends;
}
