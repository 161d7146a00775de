import { fieldText } from "../../marc/field-text.js";
import type { MarcRecord } from "../../marc/record.js";

export interface FieldChange {
  readonly kind: "ADDED" | "REMOVED" | "CHANGED";
  readonly tag: string;
  readonly before?: string;
  readonly after?: string;
}

/** Field by field. Where one field of a tag went and one came, that is a change. */
export function differenceBetween(
  before: MarcRecord | undefined,
  after: MarcRecord,
): FieldChange[] {
  const [old, current] = [linesOf(before), linesOf(after)];
  const [removed, added] = [without(old, current), without(current, old)];
  const tags = new Set(
    [...removed, ...added]
      .map((line) => line.slice(0, 3))
      .sort((a, b) => order(a).localeCompare(order(b))),
  );
  return [...tags].flatMap((tag): FieldChange[] => {
    const went = removed.filter((line) => line.startsWith(tag));
    const came = added.filter((line) => line.startsWith(tag));
    if (went.length === 1 && came.length === 1)
      return [{ kind: "CHANGED", tag, before: went[0], after: came[0] }];
    return [
      ...went.map((line) => ({ kind: "REMOVED" as const, tag, before: line })),
      ...came.map((line) => ({ kind: "ADDED" as const, tag, after: line })),
    ];
  });
}

function order(tag: string): string {
  return tag === "LDR" ? "" : tag;
}

// The leader's lengths say how a file was laid out, and nothing about the record.
function linesOf(record: MarcRecord | undefined): string[] {
  if (!record) return [];
  const leader = record.leader.replace(/^.{5}(.{7}).{5}/s, (_, codes) => `00000${codes}00000`);
  return [`LDR ${leader}`, ...record.fields.map(fieldText)];
}

function without(lines: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return lines.filter((line) => {
    const at = left.indexOf(line);
    return at < 0 || !left.splice(at, 1);
  });
}
