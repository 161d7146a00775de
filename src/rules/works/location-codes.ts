import type { RecordFormat } from "../fields/field-context.js";
import type { QualifierCodes } from "./qualifier.js";

export type ShelvingScheme =
  | "LIBRARY_OF_CONGRESS"
  | "DEWEY"
  | "NATIONAL_LIBRARY_OF_MEDICINE"
  | "SUPERINTENDENT_OF_DOCUMENTS"
  | "OTHER_CLASSIFICATION"
  | "SHELVING_NUMBER"
  | "FIXED_LOCATION"
  | "ALPHABETICAL"
  | "SHELVED_SEPARATELY"
  | "OTHER";

type Part =
  | "sublocation"
  | "shelvingLocation"
  | "formerLocation"
  | "address"
  | "codedQualifier"
  | "textQualifier"
  | "prefix"
  | "callNumber"
  | "suffix"
  | "country"
  | "piece"
  | "copyIdentifier"
  | "condition"
  | "feeCode"
  | "uri"
  | "publicNote"
  | "materials";

/** What a format's 852 calls things. `$a`, `$t`, `$x` and `$2` are the same in both. */
export interface LocationCodes {
  /** The subfield codes of each part. Empty where the format does not have it. */
  readonly subfields: Readonly<Record<Part, string>>;
  /** By first indicator. */
  readonly schemes: Readonly<Record<string, ShelvingScheme>>;
  readonly qualifier: QualifierCodes;
  readonly countryList: "MARC" | "ISO_3166";
}

const MARC_21: LocationCodes = {
  subfields: {
    sublocation: "b",
    shelvingLocation: "c",
    formerLocation: "d",
    address: "e",
    codedQualifier: "f",
    textQualifier: "g",
    prefix: "k",
    callNumber: "hijl",
    suffix: "m",
    country: "n",
    piece: "p",
    copyIdentifier: "",
    condition: "q",
    feeCode: "s",
    uri: "u",
    publicNote: "z",
    materials: "3",
  },
  schemes: {
    "0": "LIBRARY_OF_CONGRESS",
    "1": "DEWEY",
    "2": "NATIONAL_LIBRARY_OF_MEDICINE",
    "3": "SUPERINTENDENT_OF_DOCUMENTS",
    "4": "SHELVING_NUMBER",
    "5": "ALPHABETICAL",
    "6": "SHELVED_SEPARATELY",
    "7": "OTHER_CLASSIFICATION",
    "8": "OTHER",
  },
  qualifier: {
    types: { l: "LATEST", p: "PREVIOUS" },
    units: { w: "WEEK", m: "MONTH", y: "YEAR", e: "EDITION", i: "ISSUE", s: "SUPPLEMENT" },
  },
  countryList: "MARC",
};

const UNIMARC: LocationCodes = {
  subfields: {
    sublocation: "b",
    shelvingLocation: "",
    formerLocation: "",
    address: "c",
    codedQualifier: "d",
    textQualifier: "e",
    prefix: "g",
    callNumber: "jk",
    suffix: "l",
    country: "p",
    piece: "m",
    copyIdentifier: "n",
    condition: "",
    feeCode: "",
    uri: "",
    publicNote: "y",
    materials: "",
  },
  schemes: {
    "0": "OTHER_CLASSIFICATION",
    "1": "FIXED_LOCATION",
    "2": "SHELVING_NUMBER",
    "3": "ALPHABETICAL",
    "4": "SHELVED_SEPARATELY",
    "5": "OTHER",
  },
  qualifier: {
    types: { b: "LATEST", a: "PREVIOUS" },
    units: { a: "WEEK", b: "MONTH", c: "YEAR", d: "EDITION", e: "ISSUE", f: "SUPPLEMENT" },
  },
  countryList: "ISO_3166",
};

export function locationCodes(format: RecordFormat): LocationCodes {
  return format === "UNIMARC" ? UNIMARC : MARC_21;
}

/** The subfields that name a place, which a qualifier can follow. */
export function placeCodes({ subfields }: LocationCodes): string {
  return `a${subfields.sublocation}${subfields.shelvingLocation}`;
}
