import type { Language } from "../../languages/languages.js";
import type { Phrase } from "../../languages/phrase.js";
import { phrase, verbatim } from "../../languages/phrase.js";
import { type DataField, dataFields, type MarcRecord } from "../../marc/record.js";
import { formatOf, type RecordFormat } from "../fields/field-context.js";
import { displayText, displayValue, displayValues } from "../text/display-text.js";
import {
  type LocationCodes,
  locationCodes,
  placeCodes,
  type ShelvingScheme,
} from "./location-codes.js";
import { type CodedQualifier, decodeQualifier, qualifierInWords } from "./qualifier.js";

export interface LocationQualifier extends Partial<CodedQualifier> {
  /** The institution, sublocation or shelving location that it is said of. */
  readonly place: string | undefined;
  readonly text: Phrase;
}

/** Where a copy is (852), the same for MARC 21 and UNIMARC. */
export interface Location {
  readonly institution: string | undefined;
  readonly sublocations: readonly string[];
  readonly shelvingLocations: readonly string[];
  readonly formerLocations: readonly string[];
  readonly qualifiers: readonly LocationQualifier[];
  readonly address: string | undefined;
  readonly country:
    | { readonly code: string; readonly list: LocationCodes["countryList"] }
    | undefined;
  readonly shelvingScheme: ShelvingScheme | undefined;
  readonly shelvingSchemeCode: string | undefined;
  readonly shelvingOrder: ShelvingOrder | undefined;
  readonly callNumber: string | undefined;
  readonly pieceIdentifier: string | undefined;
  readonly copyNumber: string | undefined;
  readonly copyIdentifier: string | undefined;
  readonly condition: string | undefined;
  readonly materials: string | undefined;
  readonly copyrightFeeCodes: readonly string[];
  readonly uris: readonly string[];
  readonly publicNotes: readonly string[];
  readonly staffNotes: readonly string[];
}

type ShelvingOrder = "NOT_ENUMERATION" | "PRIMARY_ENUMERATION" | "ALTERNATIVE_ENUMERATION";

/** By second indicator. */
const ORDERS: Readonly<Record<string, ShelvingOrder>> = {
  "0": "NOT_ENUMERATION",
  "1": "PRIMARY_ENUMERATION",
  "2": "ALTERNATIVE_ENUMERATION",
};

const SCHEME_CODES: Partial<Record<ShelvingScheme, string>> = {
  LIBRARY_OF_CONGRESS: "lcc",
  DEWEY: "ddc",
  NATIONAL_LIBRARY_OF_MEDICINE: "nlm",
  SUPERINTENDENT_OF_DOCUMENTS: "sudocs",
};

export function locationOf(field: DataField, format: RecordFormat): Location {
  const codes = locationCodes(format);
  const { subfields } = codes;
  const all = (code: string): string[] => displayValues(field, code);
  const one = (code: string): string | undefined => displayValue(field, code);
  const [country, source] = [one(subfields.country), one("2")];
  const stated = codes.schemes[field.indicator1];
  const [named] =
    Object.entries(SCHEME_CODES).find(([, code]) => code === source?.toLowerCase()) ?? [];
  return {
    institution: one("a"),
    sublocations: all(subfields.sublocation),
    shelvingLocations: all(subfields.shelvingLocation),
    formerLocations: all(subfields.formerLocation),
    qualifiers: qualifiersOf(field, codes),
    address: all(subfields.address).join(", ") || undefined,
    country: country === undefined ? undefined : { code: country, list: codes.countryList },
    shelvingScheme: stated === "OTHER_CLASSIFICATION" && named ? (named as ShelvingScheme) : stated,
    shelvingSchemeCode: (stated && SCHEME_CODES[stated]) ?? source,
    shelvingOrder: ORDERS[field.indicator2],
    callNumber: callNumberOf(field, codes),
    // Two slashes say that the field is about a piece that has no number.
    pieceIdentifier: all(subfields.piece).find((text) => text !== "//"),
    copyNumber: one("t"),
    copyIdentifier: one(subfields.copyIdentifier),
    condition: one(subfields.condition),
    materials: one(subfields.materials),
    copyrightFeeCodes: all(subfields.feeCode),
    uris: all(subfields.uri),
    publicNotes: all(subfields.publicNote),
    staffNotes: all("x"),
  };
}

/** A record's locations. Some files name the institution once, in a field of its own. */
export function locationsOf(record: MarcRecord): Location[] {
  const format = formatOf(record);
  const fields = [
    ...dataFields(record, "852"),
    ...(format === "UNIMARC" ? dataFields(record, "252") : []),
  ];
  const locations = fields
    .map((field) => locationOf(field, format))
    .filter((location) => location.institution || saysMore(location));
  const [named, another] = locations.filter(({ institution }) => institution);
  if (!named || another || saysMore(named) || locations.length === 1) return locations;
  return locations
    .filter((location) => location !== named)
    .map((location) => ({ ...location, institution: named.institution }));
}

/** One line: `v. 1-6: DLC, Reading room (latest 2 years), Ref LB201 .M63, copy 2. Signed.` */
export function displayLocation(location: Location, language: Language): string {
  const {
    institution,
    sublocations,
    shelvingLocations,
    qualifiers,
    callNumber,
    copyNumber,
    materials,
    publicNotes,
  } = location;
  const qualified = (place: string | undefined): string => {
    const words = qualifiers
      .filter((qualifier) => qualifier.place === place)
      .map(({ text }) => text[language]);
    return [place, words.length > 0 && `(${words.join("; ")})`].filter(Boolean).join(" ");
  };
  const places = new Set([institution, ...sublocations, ...shelvingLocations, undefined]);
  const copy = copyNumber && phrase("copyNumber", copyNumber)[language];
  const where = [...[...places].map(qualified), callNumber, copy].filter(Boolean).join(", ");
  const whole =
    materials && where ? phrase("leadIn", materials, where)[language] : materials || where;
  return [whole, ...publicNotes]
    .filter(Boolean)
    .reduce((text, note) => (text ? `${text.replace(/\.$/, "")}. ${note}` : note), "");
}

/** Whether a reader learns anything from it but the institution. */
function saysMore(location: Location): boolean {
  const silent = [
    "institution",
    "shelvingScheme",
    "shelvingSchemeCode",
    "shelvingOrder",
    "staffNotes",
  ];
  return Object.entries(location).some(
    ([part, value]) => !silent.includes(part) && [value ?? []].flat().length > 0,
  );
}

function qualifiersOf(field: DataField, codes: LocationCodes): LocationQualifier[] {
  const qualifiers: LocationQualifier[] = [];
  let place: string | undefined;
  for (const { code, value } of field.subfields) {
    const text = displayText(value);
    if (text === "") continue;
    if (placeCodes(codes).includes(code)) place = text;
    if (code !== codes.subfields.codedQualifier && code !== codes.subfields.textQualifier) continue;
    const coded =
      code === codes.subfields.codedQualifier
        ? decodeQualifier(text.toLowerCase(), codes.qualifier)
        : undefined;
    qualifiers.push({ ...coded, place, text: coded ? qualifierInWords(coded) : verbatim(text) });
  }
  return qualifiers;
}

// Before 1990 a suffix was a second $k, after the number.
function callNumberOf(
  field: DataField,
  { subfields: { prefix, callNumber, suffix } }: LocationCodes,
): string | undefined {
  const numberAt = field.subfields.findIndex(({ code }) => callNumber.includes(code));
  const before =
    numberAt < 0
      ? []
      : displayValues({ ...field, subfields: field.subfields.slice(0, numberAt) }, prefix);
  const prefixes = displayValues(field, prefix);
  const leading = before.length || prefixes.length;
  const number = [...callNumber].flatMap((code) => displayValues(field, code));
  return (
    [
      ...prefixes.slice(0, leading),
      ...number,
      ...prefixes.slice(leading),
      ...displayValues(field, suffix),
    ].join(" ") || undefined
  );
}
