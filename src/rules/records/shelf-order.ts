import { sortableNumber } from "../headings/keys.js";
import { fold } from "../text/fold.js";
import type { GovernmentNumber } from "./government-number.js";

/** Sorts before any further piece, so that a stem's items come before its related series. */
const END_OF_STEM = "!";
const END_OF_PIECE = ".";
const AFTER_EVERYTHING = "\u{10ffff}";

/**
 * The key of a government number on the shelf: piece by piece, every number an integer, numbers
 * before letters, nothing before something. A number's key starts with the key of its stem.
 */
export function shelfKey(number: string): string {
  return piecesOf(number).join("");
}

/** The keys of all that the number falls under, from its agency down to itself. */
export function enclosingKeys(number: string): string[] {
  const pieces = piecesOf(number);
  return pieces.map((_, at) => pieces.slice(0, at + 1).join(""));
}

/** A key just after all that falls under the last number of a range. */
export function rangeEnd({ number = "", lastNumber }: GovernmentNumber): string | undefined {
  if (lastNumber === undefined) return undefined;
  const last = piecesOf(lastNumber);
  // "Fs-20" to "29" leaves out what the two ends have in common.
  const common =
    /^\d/.test(lastNumber) && !/^\d/.test(number) ? piecesOf(number).slice(0, -last.length) : [];
  return [...common, ...last, AFTER_EVERYTHING].join("");
}

function piecesOf(number: string): string[] {
  const pieces = fold(number).match(/\d+|\p{L}+|:/gu) ?? [];
  return pieces
    .slice(0, Math.min(pieces.findLastIndex((piece) => piece !== ":") + 1, 50))
    .map((piece) =>
      piece === ":"
        ? END_OF_STEM
        : (/\d/.test(piece) ? sortableNumber(piece) : piece) + END_OF_PIECE,
    );
}
