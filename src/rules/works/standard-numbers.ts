import { dataFields, type MarcRecord } from "../../marc/record.js";
import type { ListedIdentifier } from "../records/listed-identifiers.js";
import { displayValues } from "../text/display-text.js";

type Scheme = "isbn" | "issn" | "doi";

export interface StandardNumber extends ListedIdentifier {
  readonly source: Scheme;
}

/** The tag of each kind of number. A DOI's field says so in its `$2`. */
const TAGS = {
  marc21: { isbn: "020", issn: "022", doi: "024" },
  unimarc: { isbn: "010", issn: "011", doi: "017" },
} as const;

const DOI_ADDRESS = /^https?:\/\/(?:dx\.)?doi\.org\//i;

/** Each gives the number at the start of a text in its usual form. Older records have "(pbk.)" after it. */
const READERS: Readonly<Record<Scheme, (text: string) => string | undefined>> = {
  isbn: (text) =>
    /^(?:(?:urn:)?isbn[: ]*)?(97[89](?:[- ]?\d){10}|(?:\d[- ]?){9}[\dx])(?![\dx])/i
      .exec(text)?.[1]
      ?.replace(/[- ]/g, "")
      .toUpperCase(),
  issn: (text) =>
    /^(?:(?:urn:)?issn[: ]*)?(\d{4})[- ]?(\d{3}[\dx])(?![-\dx])/i
      .exec(text)
      ?.slice(1)
      .join("-")
      .toUpperCase(),
  doi: (text) =>
    /^(?:doi: ?)?(10\.[\d.]{4,20}\/\S+)/i.exec(DOI_ADDRESS.test(text) ? pathOf(text) : text)?.[1],
};

const SCHEMES = Object.keys(READERS) as Scheme[];

function pathOf(address: string): string {
  const path = address.replace(DOI_ADDRESS, "").replace(/[?#].*/, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function read(source: Scheme, text: string, isCancelled = false): StandardNumber[] {
  const value = READERS[source](text);
  if (value === undefined) return [];
  const uri =
    source === "doi"
      ? `https://doi.org/${value.split("/").map(encodeURIComponent).join("/")}`
      : `urn:${source}:${value}`;
  return [{ value, source, uri, isCancelled }];
}

/** A work's ISBNs, ISSNs and DOIs, each once. Many records have their DOI only as a link. */
export function standardNumbersOf(record: MarcRecord): StandardNumber[] {
  const tags = record.isUnimarc ? TAGS.unimarc : TAGS.marc21;
  const stated = SCHEMES.flatMap((scheme) =>
    dataFields(record, tags[scheme])
      .filter((field) => scheme !== "doi" || displayValues(field, "2")[0]?.toLowerCase() === "doi")
      .flatMap((field) =>
        ["a", "z"].flatMap((code) =>
          displayValues(field, code).flatMap((text) => read(scheme, text, code === "z")),
        ),
      ),
  );
  const linked = dataFields(record, "856")
    // The second indicator 2 is for a related resource, which has a DOI of its own.
    .filter(({ indicator2 }) => indicator2 !== "2")
    .flatMap((field) => displayValues(field, "u"))
    .flatMap((address) => (DOI_ADDRESS.test(address) ? read("doi", address) : []));
  const listed = new Map<string, StandardNumber>();
  for (const one of [...stated, ...linked]) {
    const key = one.value.toLowerCase();
    if (listed.get(key)?.isCancelled ?? true) listed.set(key, one);
  }
  return [...listed.values()];
}

export function readStandardNumber(text: string): StandardNumber[] {
  const [, stated, number = text] = /^\s*\((isbn|issn|doi)\)(.*)$/is.exec(text) ?? [];
  return SCHEMES.filter((scheme) => scheme === (stated?.toLowerCase() ?? scheme)).flatMap(
    (scheme) => read(scheme, number.trim().replace(/\p{Cs}/gu, "")),
  );
}

/** The same for the ISBN-10 and the ISBN-13 of one book, which differ in their start and their check digit. */
export function standardNumberKey({ source, value }: StandardNumber): {
  organization: Scheme;
  number: string;
} {
  const number =
    source === "isbn" ? (value.length === 10 ? `978${value}` : value).slice(0, 12) : value;
  return { organization: source, number: number.toLowerCase() };
}
