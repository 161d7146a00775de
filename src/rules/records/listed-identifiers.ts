import type { DataField, MarcRecord } from "../../marc/record.js";
import { dataFields } from "../../marc/record.js";
import { displayValues } from "../text/display-text.js";
import {
  controlText,
  creatorOf,
  lccnOf,
  NUMBER_TAGS,
  normalizeLccn,
  sourceOf,
} from "./identifiers.js";

/** A number or URI that a record is known by, as a reader is shown it. */
export interface ListedIdentifier {
  readonly value: string;
  readonly source: string | undefined;
  readonly uri: string | undefined;
  readonly isCancelled: boolean;
}

/** Where each source publishes its records, by the code of the source in lower case. */
const URIS: Readonly<Record<string, (value: string) => string | undefined>> = {
  dlc: lccnUri,
  lccn: lccnUri,
  "de-588": uriUnder("https://d-nb.info/gnd/", /^[\dX-]+$/),
  gnd: uriUnder("https://d-nb.info/gnd/", /^[\dX-]+$/),
  "de-101": uriUnder("https://d-nb.info/", /^[\dX]+$/),
  ocolc: fastUri,
  fast: fastUri,
  wikidata: uriUnder("http://www.wikidata.org/entity/", /^Q\d+$/),
  viaf: uriUnder("http://viaf.org/viaf/", /^\d+$/),
  isni: uriUnder("https://isni.org/isni/", /^\d{15}[\dX]$/),
  idref: uriUnder("https://www.idref.fr/", /^\d{8}[\dX]$/),
};

function uriUnder(start: string, shape: RegExp): (value: string) => string | undefined {
  return (value) => {
    const compact = value.replaceAll(" ", "").toUpperCase();
    return shape.test(compact) ? start + compact : undefined;
  };
}

function lccnUri(value: string): string | undefined {
  const lccn = normalizeLccn(value) ?? "";
  if (lccn.startsWith("n")) return `http://id.loc.gov/authorities/names/${lccn}`;
  if (lccn.startsWith("sj")) return `http://id.loc.gov/authorities/childrensSubjects/${lccn}`;
  return lccn.startsWith("sh") ? `http://id.loc.gov/authorities/subjects/${lccn}` : undefined;
}

function fastUri(value: string): string | undefined {
  const [, number] = /^fst0*(\d+)$/.exec(value) ?? [];
  return number && `http://id.worldcat.org/fast/${number}`;
}

/** A `$0`, `$1` or 035: a URI, or a number after the code of its source in parentheses. */
export function readIdentifier(
  text: string,
  statedSource?: string,
): Omit<ListedIdentifier, "isCancelled"> {
  const [, source = statedSource, value = text] = /^\(([^()]+)\)\s*(\S.*)$/.exec(text) ?? [];
  if (/^https?:\/\/\S+$/i.test(value)) return { value, source, uri: value };
  const code = source?.toLowerCase() ?? "";
  return { value, source, uri: Object.hasOwn(URIS, code) ? URIS[code]?.(value) : undefined };
}

/** The 001, and then the 010, 016, 024 and 035 in stored order. Each is listed once. */
export function listIdentifiers(record: MarcRecord, controlNumber: string): ListedIdentifier[] {
  const own = { ...readIdentifier(controlNumber, sourceOf(record)), value: controlNumber };
  const all = [{ ...own, isCancelled: false }, ...dataFields(record, "0").flatMap(identifiersIn)];
  const listed = new Map<string, ListedIdentifier>();
  for (const one of all) {
    const key = `${one.isCancelled} ${one.source} ${one.value.replaceAll(" ", "")}`;
    if (!listed.has(key)) listed.set(key, one);
  }
  return [...listed.values()];
}

function identifiersIn(field: DataField): ListedIdentifier[] {
  if (!NUMBER_TAGS.has(field.tag)) return [];
  const source = field.tag === "010" ? "lccn" : displayValues(field, "2")[0];
  const read = (code: string): ListedIdentifier[] =>
    displayValues(field, code).map((text) => ({
      ...readIdentifier((field.tag === "010" && normalizeLccn(text)) || text, source),
      isCancelled: code === "z",
    }));
  const [[number, ...others], [firstUri, ...uris]] = [read("a"), [...read("0"), ...read("1")]];
  const first = number ? { ...number, uri: firstUri?.uri ?? number.uri } : firstUri;
  return [...(first ? [first] : []), ...others, ...uris, ...read("z")];
}

/** The MARC code of the organization whose file the record belongs to, as the record writes it. */
export function issuerOf(record: MarcRecord): string | undefined {
  return sourceOf(record) ?? (lccnOf(record) ? "DLC" : creatorOf(record) || undefined);
}

/** The 005 in ISO 8601. MARC does not say in which time zone it is. */
export function revisionTimeOf(record: MarcRecord): string | undefined {
  const [, year, month, day, hours = "00", minutes = "00", seconds = "00"] =
    /^([12]\d{3})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d))?/.exec(controlText(record, "005") ?? "") ?? [];
  const time = `${year}-${month}-${day}T${hours}:${minutes}:${seconds}`;
  return Number.isNaN(Date.parse(time)) ? undefined : time;
}
