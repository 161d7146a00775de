import { PART_WORDS, PUBLISHED_WORDS } from "../../meeting/vocabulary.js";
import type { Citation } from "../reading/citation.js";
import type { Span } from "../reading/names.js";
import { textOf } from "../reading/tokens.js";

const MAX_LENGTH = 140;

/** The title of the publication and its year, as a 670 cites it. The title is the first line that is one. */
export function shortCitation(
  { tokens, ofCredit, otherYears }: Citation,
  [from, to]: Span,
  heldIn: string | undefined,
): string {
  const later = otherYears.flatMap(({ years }) => (years.length === 1 ? years : []));
  const year = later.findLast((one) => one > Number(heldIn))?.toString() ?? heldIn;
  const breaksAt = (at: number): boolean =>
    tokens[at]?.phrase !== tokens[at - 1]?.phrase &&
    !(tokens[at - 1]?.kind === "NUMERAL" && tokens[at]?.before === ". ") &&
    /\n| [:=/] |[.?!)] /.test(tokens[at]?.before ?? "");
  const starts = [...tokens.keys()].filter((at) => at === 0 || (at <= from && breaksAt(at)));
  const lines = starts.map((start, at) => [start, starts[at + 1] ?? to] as const);
  const isTitle = ([start, end]: Span): boolean => {
    const words = tokens.slice(start, end);
    const isCredit =
      ofCredit.has(start) ||
      words.some(({ key, before }) => PUBLISHED_WORDS.has(key) || before.includes("©"));
    const isAuthor = words.some(({ text, isClipped }) => isClipped && /^\p{Lu}$/u.test(text));
    const isVolume = end <= from && words.some(({ key }) => PART_WORDS.has(key));
    return !isCredit && !isAuthor && !isVolume && words.some(({ kind }) => kind === "NAME");
  };
  const title = textOf(tokens.slice(...(lines.find(isTitle) ?? [from, to])));
  const short =
    title.length > MAX_LENGTH ? `${title.slice(0, MAX_LENGTH).replace(/\W+\S*$/, "")} ...` : title;
  return (
    short.charAt(0).toUpperCase() +
    short.slice(1) +
    (year && !short.endsWith(year) ? `, ${year}` : "")
  );
}
