import type { Phrase } from "../../languages/phrase.js";
import { verbatim } from "../../languages/phrase.js";
import type { DataField, MarcRecord, Subfield } from "../../marc/record.js";
import { dataFields } from "../../marc/record.js";
import { contextOf } from "../fields/field-context.js";
import { hasRelation } from "../fields/relation-codes.js";
import { displayHeading, headingOf } from "../headings/heading.js";
import { partsOf } from "../headings/parts.js";
import { datesOf } from "../meeting/coded-dates.js";
import { codedPlacesOf } from "../meeting/meeting.js";
import { mainHeading } from "../records/authority.js";
import { readIdentifier } from "../records/listed-identifiers.js";
import { displayText, displayValue, displayValues } from "../text/display-text.js";
import { languageName } from "../text/language-codes.js";

export const TERM_KINDS = ["types", "places", "fields", "bodies", "languages"] as const;
export type TermKind = (typeof TERM_KINDS)[number];

export interface Term {
  readonly text: Phrase;
  /** Only a language has one. */
  readonly code: string | undefined;
  readonly uri: string | undefined;
  readonly field: DataField;
  /** The subfields that say it, with each `$0` and `$1` that may be its own. */
  readonly subfields: readonly Subfield[];
}

export interface WebLink {
  readonly uri: string;
  readonly label: string | undefined;
  readonly field: DataField;
}

/** What a record says of the meeting itself, as opposed to its name. */
export interface Details extends Readonly<Record<TermKind, readonly Term[]>> {
  readonly startDate: string | undefined;
  readonly endDate: string | undefined;
  readonly links: readonly WebLink[];
}

interface TermSource {
  readonly tag: string;
  /** The subfields that each hold a term. A new term gets the first. */
  readonly codes: string;
  /** The GND says the same in a see-also with one of these relation codes. */
  readonly gnd?: { readonly tag: string; readonly relations: readonly string[] };
}

export const TERM_SOURCES: Readonly<Record<TermKind, TermSource>> = {
  types: { tag: "368", codes: "abc", gnd: { tag: "550", relations: ["obin", "obal", "obge"] } },
  places: {
    tag: "370",
    codes: "efcabg",
    gnd: { tag: "551", relations: ["ortv", "orta", "geow", "geoa"] },
  },
  fields: { tag: "372", codes: "a", gnd: { tag: "550", relations: ["them"] } },
  bodies: { tag: "373", codes: "a", gnd: { tag: "510", relations: ["vera", "spon"] } },
  languages: { tag: "377", codes: "al" },
};

export function detailsOf(record: MarcRecord): Details {
  const once = (kind: TermKind): Term[] => {
    const byText = new Map<string, Term>();
    for (const term of termsOf(record, kind))
      if (!byText.get(term.text.EN)?.uri) byText.set(term.text.EN, term);
    return [...byText.values()];
  };
  return {
    ...datesOf(record),
    types: once("types"),
    places: once("places"),
    fields: once("fields"),
    bodies: once("bodies"),
    languages: once("languages"),
    links: webLinksOf(record),
  };
}

export function termsOf(record: MarcRecord, kind: TermKind): Term[] {
  const { tag, codes, gnd } = TERM_SOURCES[kind];
  return dataFields(record).flatMap((field) => {
    if (field.tag === tag) return termsIn(field, codes);
    const isSame = field.tag === gnd?.tag && hasRelation(field, gnd.relations);
    const text = isSame ? displayHeading(headingOf(field, contextOf(record))) : "";
    const { subfields } = field;
    return text
      ? { text: verbatim(text), code: undefined, uri: uriIn(subfields), field, subfields }
      : [];
  });
}

function termsIn(field: DataField, codes: string): Term[] {
  const terms = field.subfields.filter(
    ({ code, value }) => codes.includes(code) && displayText(value),
  );
  const identifiers = field.subfields.filter(({ code }) => "01".includes(code));
  const indexOf = (subfield: Subfield | undefined): number =>
    subfield ? field.subfields.indexOf(subfield) : Infinity;
  // A `$0` belongs to the term before it. If they all stand after several terms, nobody can tell whose they are.
  const areInterleaved =
    indexOf(identifiers[0]) > indexOf(terms[0]) && indexOf(identifiers[0]) < indexOf(terms.at(-1));
  return terms.map((term, at) => {
    const own = identifiers.filter(
      (one) =>
        !areInterleaved || (indexOf(one) > indexOf(term) && indexOf(one) < indexOf(terms[at + 1])),
    );
    const subfields = [term, ...own];
    const text = displayText(subfields[0]?.value ?? "");
    const code = field.tag === "377" && subfields[0]?.code === "a" ? text : undefined;
    const isMarcCode = code !== undefined && field.indicator2 !== "7" && /^[a-z]{3}$/.test(code);
    const uri =
      (areInterleaved || terms.length === 1 ? uriIn(own) : undefined) ??
      (isMarcCode ? `http://id.loc.gov/vocabulary/languages/${code}` : undefined);
    return { text: code ? languageName(code) : verbatim(text), code, uri, field, subfields };
  });
}

function uriIn(subfields: readonly Subfield[]): string | undefined {
  const identifiers = subfields
    .filter(({ code }) => "01".includes(code))
    .map(({ value }) => readIdentifier(displayText(value)));
  const written = identifiers.find(({ value, uri }) => value === uri);
  return (written ?? identifiers.findLast(({ uri }) => uri))?.uri;
}

export function webLinksOf(record: MarcRecord): WebLink[] {
  return dataFields(record, "856").flatMap((field) => {
    const label = displayValue(field, "y") ?? displayValue(field, "3") ?? displayValue(field, "z");
    return displayValues(field, "u").map((uri) => ({ uri, label, field }));
  });
}

/** Where the meeting was held, as a reader is told: by its heading, or else by its coded places. */
export function placeNamesOf(record: MarcRecord): readonly string[] {
  const heading = mainHeading(record);
  const inHeading = heading ? partsOf(heading).places : [];
  if (inHeading.length > 0) return inHeading;
  const coded = codedPlacesOf(record);
  return detailsOf(record)
    .places.filter(({ subfields }) => subfields.some(({ value }) => coded.includes(value)))
    .map(({ text }) => text.EN);
}
