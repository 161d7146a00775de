import { MarcError, quote } from "../../marc/errors.js";
import { parsePastedField } from "../../marc/field-text.js";
import type { DataField, Subfield } from "../../marc/record.js";
import { isDataField } from "../../marc/record.js";
import { coded } from "../headings/building/build.js";
import type { HeadingInput } from "../headings/building/input.js";
import type { Relation } from "../links/relations.js";
import { RELATIONS } from "../links/relations.js";
import { STANDARD_THESAURI } from "../links/thesauri.js";
import { entryOf, tagFor } from "../meeting/naming.js";
import { punctuateGovernmentNumber, schemeOfCode } from "../records/government-number.js";
import { dataField } from "./fields.js";

export type Maybe<T> = T | null | undefined;

export interface SeeAlsoInput {
  readonly heading: HeadingInput;
  readonly relation?: Maybe<Relation>;
  readonly designator?: Maybe<string>;
  readonly identifier?: Maybe<string>;
}

export interface EquivalentInput {
  readonly heading: HeadingInput;
  readonly thesaurus?: Maybe<string>;
  readonly identifier?: Maybe<string>;
}

export interface GovernmentNumberInput {
  readonly scheme: string;
  readonly number: string;
  readonly lastNumber?: Maybe<string>;
  readonly explanation?: Maybe<string>;
}

export interface SourceInput {
  readonly citation: string;
  readonly information?: Maybe<string>;
  readonly uris?: Maybe<readonly string[]>;
}

const NOTE_FIELDS = {
  NAME_HISTORY: { tag: "665", indicators: "  ", code: "a" },
  STAFF: { tag: "667", indicators: "  ", code: "a" },
  HISTORY: { tag: "678", indicators: "1 ", code: "a" },
  GENERAL: { tag: "680", indicators: "  ", code: "i" },
} as const;

export interface NoteInput {
  readonly kind: keyof typeof NOTE_FIELDS;
  readonly text: string;
}

export function required(code: string, name: string, text: Maybe<string>): Subfield[] {
  const subfields = coded(code, text);
  if (subfields.length === 0) throw new MarcError(`"${name}" must not be empty`);
  return subfields;
}

export function sourceField({ citation, information, uris }: SourceInput): DataField {
  return dataField("670", "  ", [
    ...required("a", "citation", citation),
    ...coded("b", information),
    ...coded("u", ...(uris ?? [])),
  ]);
}

export function noteField({ kind, text }: NoteInput): DataField {
  const { tag, indicators, code } = NOTE_FIELDS[kind];
  return dataField(tag, indicators, required(code, "text", text));
}

/** One data field, as Vedette or a catalogue prints it. */
export function typedField(text: string): DataField {
  const field = parsePastedField(text);
  if (!isDataField(field))
    throw new MarcError(`${field.tag} is a control field; change it through "marc"`);
  if (!/^[\da-z ]{2}$/.test(field.indicator1 + field.indicator2))
    throw new MarcError(`the indicators of ${quote(text)} are not digits, letters or blanks`);
  const faulty = field.subfields.find(
    ({ code, value }) => !/^[!-~]$/.test(code) || /[\x00-\x1f\p{Cs}]/u.test(value),
  );
  if (faulty)
    throw new MarcError(`$${faulty.code} has a code or a character that MARC cannot hold`);
  if (field.subfields.every(({ value }) => value === ""))
    throw new MarcError(`field ${field.tag} has no text`);
  return field;
}

export function seeAlsoField(
  { relation, designator, identifier }: SeeAlsoInput,
  field: DataField,
): DataField {
  const { code, designators = [] } = RELATIONS[relation ?? "RELATED"];
  if (relation && relation !== "RELATED" && !code && designators.length === 0) {
    throw new MarcError(`MARC has no code for ${relation}; put the link in the other record`);
  }
  const terms = coded("i", designator ?? (code ? undefined : designators[0]));
  return dataField(field.tag, `${field.indicator1} `, [
    ...coded("w", code ?? (terms.length > 0 ? "r" : undefined)),
    ...terms.map(({ value }) => ({ code: "i", value: value.replace(/ ?:?$/, ":") })),
    ...field.subfields,
    ...coded("0", identifier),
  ]);
}

export function equivalentField(
  { thesaurus, identifier }: EquivalentInput,
  field: DataField,
): DataField {
  const code = thesaurus?.trim().toLowerCase() || undefined;
  const indicator = STANDARD_THESAURI.find((standard) => standard.code === code)?.indicator ?? "7";
  return dataField(tagFor("7", entryOf(field)), field.indicator1 + indicator, [
    ...field.subfields,
    ...coded("0", identifier),
    ...(indicator === "7" ? coded("2", code) : []),
  ]);
}

export function governmentNumberField({
  scheme,
  number,
  lastNumber,
  explanation,
}: GovernmentNumberInput): DataField {
  const { indicator, code } = schemeOfCode(scheme.trim().toLowerCase());
  return punctuateGovernmentNumber(
    dataField("087", `${indicator} `, [
      ...coded("a", number),
      ...coded("b", lastNumber),
      ...coded("c", explanation),
      ...(indicator === " " ? coded("2", code) : []),
    ]),
  );
}
