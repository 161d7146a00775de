import { KINDS_OF_MEETING } from "../../meeting/vocabulary.js";
import { YEAR } from "../../meeting/years.js";

/** A year, or a word that may be one for a meeting. It only has to be quick, and to miss little. */
const CLUE = new RegExp(
  `\\b(?:${YEAR}\\b|${[...new Set([...KINDS_OF_MEETING.keys()].map((word) => word.slice(0, 6)))].join("|").replaceAll("e", "[eéè]")})`,
  "gi",
);

const CHARACTERS_FOR_A_WORD = 8;
const CHARACTERS_BEFORE = 90;
const CHARACTERS_AFTER = 170;

/** About `maxWords` words of a text: all of a short one, and of a long one those around its first meeting words and years. */
export function passagesOf(text: string, maxWords: number): string {
  const room = maxWords * CHARACTERS_FOR_A_WORD;
  if (text.length <= room) return text;
  const clues = [...text.matchAll(CLUE)];
  const named = clues.filter(([clue]) => /^\D/.test(clue));
  const passages: string[] = [];
  let [end, taken] = [0, 0];
  for (const { index } of named.length > 0 ? named : clues) {
    if (taken >= room) break;
    if (index < end) continue;
    const start = Math.max(end, index - CHARACTERS_BEFORE);
    end = index + CHARACTERS_AFTER;
    passages.push(text.slice(start, end));
    taken += end - start;
  }
  return passages.length > 0 ? passages.join("\n") : text.slice(0, room);
}
