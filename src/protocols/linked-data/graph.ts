import { type BlankNode, DataFactory, type Quad_Object, Writer } from "n3";

export const PREFIXES = {
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  madsrdf: "http://www.loc.gov/mads/rdf/v1#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  skosxl: "http://www.w3.org/2008/05/skos-xl#",
  bf: "http://id.loc.gov/ontologies/bibframe/",
  bflc: "http://id.loc.gov/ontologies/bflc/",
  identifiers: "http://id.loc.gov/vocabulary/identifiers/",
  schema: "http://schema.org/",
} as const;

export type PrefixedName = `${keyof typeof PREFIXES}:${string}`;
type RdfValue = string | Resource | { readonly "@list": readonly Resource[] };

/** A resource as JSON-LD writes it. A string is always a literal, and a resource without an `@id` is a blank node. */
export interface Resource {
  readonly "@id"?: string;
  readonly "@type"?: readonly PrefixedName[];
  readonly [property: PrefixedName]: readonly RdfValue[] | undefined;
}

/** A record may have any text as a URI. Only a web address becomes one, with what a URI cannot hold escaped. */
export function resourcesAt(...uris: (string | undefined)[]): Resource[] {
  const valid = [...new Set(uris)].filter((uri): uri is string =>
    /^https?:\/\/\S/i.test(uri ?? ""),
  );
  return valid.map((uri) => ({ "@id": uri.replace(/[\s<>"{}|^`\\\p{Cc}]/gu, encodeURIComponent) }));
}

export interface RdfWriter {
  readonly write: (resource: Resource) => string;
  /** What a file has before, between and after its resources. */
  readonly frame: readonly [opening: string, separator: string, closing: string];
}

export const TURTLE: RdfWriter = {
  write: writeTurtle,
  frame: [
    `${Object.entries(PREFIXES)
      .map(([prefix, uri]) => `@prefix ${prefix}: <${uri}> .\n`)
      .join("")}\n`,
    "\n",
    "",
  ],
};

export const JSON_LD: RdfWriter = {
  write: writeJson,
  frame: [`{"@context":${JSON.stringify(PREFIXES)},\n"@graph":[\n`, ",\n", "\n]}\n"],
};

function writeJson(resource: Resource): string {
  return JSON.stringify(resource, (key, value) =>
    key !== "@list" && Array.isArray(value) && value.length === 0 ? undefined : value,
  );
}

function writeTurtle(resource: Resource): string {
  let text = "";
  const writer = new Writer(
    { write: (more: string) => (text += more) },
    { prefixes: PREFIXES, end: false },
  );
  // The prefixes are in the file's opening.
  text = "";
  const named = [resource];
  const termOf = (value: RdfValue): Quad_Object => {
    if (typeof value === "string") return DataFactory.literal(value);
    if ("@list" in value) return listIn(writer, value["@list"].map(termOf));
    if (value["@id"] === undefined) return writer.blank(statementsOf(value));
    named.push(value);
    return DataFactory.namedNode(value["@id"]);
  };
  const statementsOf = ({ "@id": _, "@type": types = [], ...properties }: Resource) => [
    ...types.map((type) => ({
      predicate: nodeNamed("rdf:type"),
      object: nodeNamed(type) as Quad_Object,
    })),
    ...Object.entries<readonly RdfValue[] | undefined>(properties).flatMap(([name, values = []]) =>
      values.map((value) => ({ predicate: nodeNamed(name), object: termOf(value) })),
    ),
  ];
  for (const subject of named)
    for (const { predicate, object } of statementsOf(subject))
      writer.addQuad(DataFactory.namedNode(subject["@id"] ?? ""), predicate, object);
  writer.end();
  return text;
}

// The library's types say that a list is an array of terms, but it is one term.
function listIn(writer: Writer, items: Quad_Object[]): Quad_Object {
  return writer.list(items) as Quad_Object[] & BlankNode;
}

function nodeNamed(name: string): ReturnType<typeof DataFactory.namedNode> {
  const [prefix, local] = name.split(":") as [keyof typeof PREFIXES, string];
  return DataFactory.namedNode(PREFIXES[prefix] + local);
}
