import type { DeskWords } from "../../../languages/en/desk.js";
import type { DeskRecord, Doubt } from "../../generated.js";
import { TERM_KINDS } from "../../meeting/details.js";
import type { Parts } from "../parts/heading-fields.js";
import { filledIn, hasText } from "../parts/heading-fields.js";
import { fieldsOf } from "../saving/record.js";

export interface NewLink {
  readonly heading: Parts;
  readonly display: string;
  readonly relation: keyof DeskWords["relations"];
  readonly identifier?: string;
}

export interface NewVariant extends Parts {
  /** It was made together with the heading, and takes its number, dates and places from that. */
  readonly followsHeading?: boolean;
}

export interface NewSource {
  readonly citation: string;
  readonly information: string;
  readonly uri: string;
}

export interface NewNote {
  readonly kind: keyof DeskWords["noteKinds"];
  readonly text: string;
}

export const DETAIL_NAMES = ["startDate", "endDate", ...TERM_KINDS, "links"] as const;
export type DetailTexts = Readonly<Partial<Record<(typeof DETAIL_NAMES)[number], string>>>;

/** What has been typed: a record to start from, and the changes that the form makes to it. */
export interface Draft {
  /** The heading as it was read from a pasted text, and what is doubtful about it. */
  readonly guess?: { readonly parts: Parts; readonly doubts: readonly Doubt[] };
  /** The name of a series, which is no new meeting's heading until something is added to it. */
  readonly bareName?: Parts;
  /** The record that the form shows. A new one has none. */
  readonly base?: DeskRecord;
  /** The whole record as text, once it is no longer the stored one. */
  readonly marc?: string;
  readonly heading?: Parts;
  /** By the index of a field of the base: its new text, or null to remove it. */
  readonly edits: Readonly<Record<number, string | null>>;
  readonly variants: readonly NewVariant[];
  readonly seeAlso: readonly NewLink[];
  readonly sources: readonly NewSource[];
  readonly notes: readonly NewNote[];
  readonly fields: readonly string[];
  readonly details: DetailTexts;
  /** What stands in the box for a link, and has not been added yet. */
  readonly linkText?: string;
}

export const NO_CHANGES: Draft = {
  edits: {},
  variants: [],
  seeAlso: [],
  sources: [],
  notes: [],
  fields: [],
  details: {},
};

export function detailTextsOf(details: DeskRecord["details"] | undefined): DetailTexts {
  if (!details) return {};
  return {
    startDate: details.startDate ?? "",
    endDate: details.endDate ?? "",
    ...Object.fromEntries(
      TERM_KINDS.map((kind) => [
        kind,
        details[kind].map(({ text, code }) => code ?? text).join("; "),
      ]),
    ),
    links: details.links.map(({ uri }) => uri).join(" "),
  };
}

/** Each part of a variant that follows the heading changes with it, until that part has been typed over. */
export function withHeading(draft: Draft, heading: Parts): Draft {
  const follow = (variant: NewVariant): NewVariant => {
    const parts = (["number", "dates", "places"] as const)
      .filter((part) => String(variant[part] ?? "") === String(draft.heading?.[part] ?? ""))
      .map((part) => [part, heading[part]]);
    return variant.followsHeading ? { ...variant, ...Object.fromEntries(parts) } : variant;
  };
  return { ...draft, heading, variants: draft.variants.map(follow) };
}

/** The rows that have something in them, under the names that `authorityCreate` gives them. */
export function filledRows({
  variants,
  seeAlso,
  sources,
  notes,
  fields,
}: Draft): Pick<Draft, RowKind> {
  return {
    variants: variants.filter(hasText),
    seeAlso,
    sources: sources.filter((source) => Object.values(source).some((text) => text.trim())),
    notes: notes.filter(({ text }) => text.trim()),
    fields: fields.filter((text) => text.trim()),
  };
}

export type RowKind = "variants" | "seeAlso" | "sources" | "notes" | "fields";

export function inputName(kind: RowKind, isNew: boolean): string {
  return isNew ? kind : `add${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
}

export function replacementsIn({ base, edits }: Draft): { field: string; by: string | null }[] {
  const stored = base ? fieldsOf(base) : [];
  return Object.entries(edits)
    .map(([at, by]) => ({ field: stored[Number(at)]?.field ?? "", by }))
    .filter(({ field, by }) => by !== field);
}

/** The input of the mutation, without the record's id. It has only what differs from the base. */
export function inputOf(draft: Draft, isNew: boolean): Record<string, unknown> {
  const { variants, seeAlso, sources, notes, fields } = filledRows(draft);
  const replacements = replacementsIn(draft);
  const lists = {
    [inputName("variants", isNew)]: variants.map(({ followsHeading: _, ...parts }) =>
      filledIn(parts),
    ),
    [inputName("seeAlso", isNew)]: seeAlso.map(({ display: _, ...link }) => link),
    [inputName("sources", isNew)]: sources.map(({ uri, ...source }) => ({
      ...source,
      uris: [uri],
    })),
    [inputName("notes", isNew)]: notes,
    [inputName("fields", isNew)]: fields,
    replaceFields: replacements.filter(({ by }) => by !== null),
    removeFields: replacements.filter(({ by }) => by === null).map(({ field }) => field),
  };
  const heading =
    draft.heading && (draft.base || hasText(draft.heading)) ? filledIn(draft.heading) : undefined;
  const parts = {
    marc: draft.marc?.trim() ? inOneNotation(draft.marc) : undefined,
    heading,
    details: detailsInputOf(draft),
  };
  return Object.fromEntries([
    ...Object.entries(parts).filter(([, value]) => value !== undefined),
    ...Object.entries(lists).filter(([, list]) => list.length > 0),
  ]);
}

function detailsInputOf({ base, details }: Draft): object | undefined {
  const stored = detailTextsOf(base?.details);
  const changed = Object.entries(details).filter(
    ([name, text]) => text !== (stored[name as keyof DetailTexts] ?? ""),
  );
  const inputs = changed.map(([name, text]) => {
    if (name.endsWith("Date")) return [name, text];
    return [
      name,
      itemsIn(name, text).map((item) => (name === "links" ? { uri: item } : { text: item })),
    ];
  });
  return inputs.length > 0 ? Object.fromEntries(inputs) : undefined;
}

/** A draft that starts again from a previewed record. A new one must not keep the number that the preview lent it. */
export function draftFrom(record: DeskRecord, before: Draft, isNew: boolean): Draft {
  const isLent = isNew && !before.marc?.includes(record.controlNumber);
  return {
    ...NO_CHANGES,
    linkText: before.linkText,
    base: record,
    marc: isLent ? record.marc.replace(/^=00[135] .*\n/gm, "") : record.marc,
  };
}

function itemsIn(detail: string, text = ""): string[] {
  const separator = { links: /\s/, languages: /[;,]|(?<=\b[a-z]{2,3}) / }[detail] ?? /;/;
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Among MarcEdit's lines, a field may be typed as the desk shows one: `411 2#$aName`. */
function inOneNotation(marc: string): string {
  if (!marc.trimStart().startsWith("=")) return marc;
  return marc.replace(
    /^(\d{3}) ([\d#_ \\]{2}) ?(?=\$)/gm,
    (_, tag, indicators) => `=${tag}  ${indicators.replace(/\D/g, "\\")}`,
  );
}
