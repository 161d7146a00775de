import type { Problem } from "../parts/problems.js";
import { fieldsOf } from "../saving/record.js";
import type { Draft, RowKind } from "./draft.js";
import { filledRows, inputName, replacementsIn } from "./draft.js";

/** The rows of a form that problems can be shown at: `heading`, `details`, `stored 3` or `variants 0`. */
export type ProblemsByRow = ReadonlyMap<string | undefined, readonly Problem[]>;

export function problemsByRow(
  problems: readonly Problem[],
  draft: Draft,
  isNew: boolean,
): ProblemsByRow {
  const byRow = new Map<string | undefined, Problem[]>();
  for (const problem of problems) {
    const row = rowOfInput(problem.path, draft, isNew) ?? rowOfField(problem, draft);
    byRow.set(row, [...(byRow.get(row) ?? []), problem]);
  }
  return byRow;
}

/** For a refusal that names a part of the input, such as `addVariants[1]`. */
function rowOfInput(path: string, draft: Draft, isNew: boolean): string | undefined {
  if (path === "heading" || path === "details") return path;
  const [, name, index] = /^([a-z]\w+)\[(\d+)\]$/i.exec(path) ?? [];
  if (name === "replaceFields") {
    const { field } = replacementsIn(draft).filter(({ by }) => by !== null)[Number(index)] ?? {};
    return (
      draft.base && `stored ${fieldsOf(draft.base).findIndex((stored) => stored.field === field)}`
    );
  }
  const filled = filledRows(draft);
  const kind = (Object.keys(filled) as RowKind[]).find((one) => inputName(one, isNew) === name);
  return (
    kind && `${kind} ${(draft[kind] as readonly unknown[]).indexOf(filled[kind][Number(index)])}`
  );
}

// The server codes and punctuates what was typed, so only the letters and digits can be compared.
function rowOfField({ path, field }: Problem, draft: Draft): string | undefined {
  if (/^1\w\w(?!\[)/.test(path)) return "heading";
  if (!field) return undefined;
  const letters = (text: string): string => text.normalize().replace(/[^\p{L}\p{N}]/gu, "");
  const has = (text: string): boolean =>
    letters(text) !== "" && letters(field).includes(letters(text));
  const stored = (draft.base ? fieldsOf(draft.base) : []).map((one, at) =>
    at in draft.edits ? (draft.edits[at] ?? "") : one.field,
  );
  const indexes = {
    stored: stored.findIndex((text) => letters(text) === letters(field)),
    fields: draft.fields.findIndex((text) => letters(text) === letters(field)),
    variants: field.startsWith("4") ? draft.variants.findIndex(({ name }) => has(name)) : -1,
    seeAlso: field.startsWith("5")
      ? draft.seeAlso.findIndex(({ heading }) => has(heading.name))
      : -1,
  };
  return Object.entries(indexes)
    .find(([, at]) => at >= 0)
    ?.join(" ");
}

/** Where the field of a problem's path, such as `411[2] $n`, stands in a text of one field to a line. */
export function rangeOf(path: string, text: string): [start: number, end: number] | undefined {
  const [, tag, occurrence = "1"] = /^(\w{3})(?:\[(\d+)\])?/.exec(path) ?? [];
  const line = [...text.matchAll(new RegExp(`^[ \t=]*${tag}.*`, "gm"))][Number(occurrence) - 1];
  return line && [line.index, line.index + line[0].length];
}
