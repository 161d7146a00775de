import type { DeskRecord } from "../../generated.js";
import type { Parts } from "../parts/heading-fields.js";
import { linesOf } from "../parts/marc.js";
import { fieldsOf } from "../saving/record.js";
import type { DetailTexts, Draft } from "./draft.js";
import { DETAIL_NAMES, detailTextsOf, itemsIn, replacementsIn } from "./draft.js";

/** Of these a record has one, so the cataloguer's takes the place of the other editor's. */
const SINGLE = /^=(?:LDR|00|010|040|1)/;

/** Makes the cataloguer's changes to the lines of one version in the lines of a newer one. */
export function mergeLines(base: string, mine: string, theirs: string): string {
  const [old, own] = [linesOf(base), linesOf(mine)];
  if (!own.every((line) => line.startsWith("="))) return mine;
  const merged = linesOf(theirs).filter((line) => own.includes(line) || !old.includes(line));
  for (const line of own.filter((one) => !old.includes(one) && !merged.includes(one))) {
    const tag = line.slice(0, 4);
    // Where both changed one field, each has a new line in place of the same old one.
    const isContested = old.some(
      (one) => one.startsWith(tag) && !own.includes(one) && !linesOf(theirs).includes(one),
    );
    const rival = merged.findIndex(
      (other) =>
        other.startsWith(tag) &&
        (SINGLE.test(line) || (isContested && !old.includes(other) && !own.includes(other))),
    );
    if (rival >= 0) merged[rival] = line;
    else
      merged.splice(
        merged.findLastIndex((other) => other.slice(0, 4) <= tag || other.startsWith("=LDR")) + 1,
        0,
        line,
      );
  }
  return `${merged.join("\n")}\n`;
}

/** Moves a draft that is in the form onto a newer version. An edit of a field that is gone becomes a field to add. */
export function movedOnto(newer: DeskRecord, draft: Draft): Draft {
  const fields = fieldsOf(newer).map(({ field }) => field);
  const replacements = replacementsIn(draft).map(({ field, by }) => ({
    at: fields.indexOf(field),
    by,
  }));
  return {
    ...draft,
    base: newer,
    heading:
      draft.heading && mergeParts(draft.base?.heading?.parts, draft.heading, newer.heading?.parts),
    details: mergeDetails(
      detailTextsOf(draft.base?.details),
      draft.details,
      detailTextsOf(newer.details),
    ),
    edits: Object.fromEntries(
      replacements.filter(({ at }) => at >= 0).map(({ at, by }) => [at, by]),
    ),
    fields: [...draft.fields, ...replacements.flatMap(({ at, by }) => (at < 0 && by ? by : []))],
  };
}

/** The other editor's heading, with the parts that the cataloguer changed. */
export function mergeParts(
  base: Parts | null | undefined,
  mine: Parts,
  theirs: Parts | null | undefined,
): Parts {
  if (!base || !theirs) return mine;
  const changed = Object.entries(mine).filter(
    ([name, part]) => JSON.stringify(part) !== JSON.stringify(base[name as keyof Parts]),
  );
  return { ...theirs, ...Object.fromEntries(changed) };
}

function mergeDetails(base: DetailTexts, mine: DetailTexts, theirs: DetailTexts): DetailTexts {
  const merged = DETAIL_NAMES.flatMap((name) => {
    const typed = mine[name];
    if (typed === undefined || typed === base[name]) return [];
    if (name.endsWith("Date")) return [[name, typed]];
    const [old, own, other] = [
      itemsIn(name, base[name]),
      itemsIn(name, typed),
      itemsIn(name, theirs[name]),
    ];
    const items = [
      ...other.filter((item) => own.includes(item) || !old.includes(item)),
      ...own.filter((item) => !old.includes(item)),
    ];
    return [[name, [...new Set(items)].join(name === "links" ? " " : "; ")]];
  });
  return Object.fromEntries(merged);
}
