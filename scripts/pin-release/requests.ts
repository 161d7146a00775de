/** Made on the samples, in this order, so that the database has every kind of version. */
export const EDITS = [
  `authorityCreate(input: { heading: { name: "Fog Signal Days", dates: ["2024"], places: ["Brest, France"] },
     variants: [{ name: "Journées des cornes de brume" }] })`,
  'authorityUpdate(input: { id: "au71", expectedVersion: 1, heading: { name: "Foghorn Days" } })',
  'authorityUpdate(input: { id: "au11", expectedVersion: 1, addVariants: [{ name: "STP" }] })',
  'authorityMerge(input: { id: "au71", intoId: "au13" })',
  'authorityDelete(input: { id: "au51", expectedVersion: 1, reason: "Never held." })',
  'authorityRestore(input: { id: "au11", expectedVersion: 2, version: 1 })',
];

/** Lists, each to be read to its end by its cursors. The list in each is named `list`. */
export const LISTS = [
  "list: changes(first: 20, after: $after) { nodes { kind savedAt version newHeading { display } authority { id controlNumber status marc(format: MRK) replacedBy { id } works { nodes { controlNumber locations { display staffNotes } } } } } resumeCursor PAGE }",
  'list: browse(from: "icc", first: 25, after: $after) { nodes { kind isMatch heading { display } authority { id } } PAGE }',
  'list: search(text: "international conference", first: 4, after: $after) { nodes { authority { id } } PAGE }',
  'list: search(text: "keeping lighthuose", first: 4, after: $after) { nodes { authority { id } } PAGE }',
  'list: search(text: "conference", orderBy: NEWEST_FIRST, first: 8, after: $after) { nodes { authority { id } } PAGE }',
  'list: browse(from: "international conference on lighthouse keeping", first: 3, kinds: [AUTHORIZED], after: $after) { nodes { heading { display } } PAGE }',
  'list: browseGovernmentNumbers(scheme: "sudocs", first: 1, after: $after) { nodes { number { display } authority { id } } PAGE }',
  "list: audit(first: 1, after: $after) { nodes { kind field } PAGE }",
  ...["au11", "au13", "au51", "au71"].map(
    (id) =>
      `authority(id: "${id}") { list: history(first: 2, after: $after) { nodes { version savedAt origin fileName editor marc(format: MRK) } PAGE } }`,
  ),
  'authority(id: "au6") { list: works(first: 1, after: $after) { nodes { controlNumber } PAGE } }',
].map(
  (selection) =>
    `query ($after: String) { ${selection.replace("PAGE", "pageInfo { hasNextPage endCursor }")} }`,
);

export const ROUTES = [
  "/",
  "/browse",
  "/browse/",
  "/browse.js",
  "/browse.css",
  "/browse.svg",
  "/desk",
  "/desk/",
  "/desk.js",
  "/desk.css",
  "/graphql?query={__typename}",
  "/graphql/?query={__typename}",
  "/health",
  "/ready",
  "/metrics",
  "/reconcile",
  '/reconcile?queries={"q":{"query":"ICLK 2015"}}',
  '/reconcile?extend={"ids":["au6"],"properties":[{"id":"year"}]}',
  "/reconcile/preview?id=au6",
  "/reconcile/flyout?id=au6",
  "/reconcile/properties",
  ...["entity", "type", "property"].map((kind) => `/reconcile/suggest/${kind}?prefix=i`),
  "/sru",
  "/sru?query=lighthouse",
  "/sru?scanClause=lighthouse",
  "/oai?verb=Identify",
  "/oai?verb=ListRecords&metadataPrefix=marc21",
  ...["", ".html", ".ttl", ".jsonld", ".marcxml.xml", ".mrc", ".mrk"].map(
    (suffix) => `/id/au6${suffix}`,
  ),
  "/id/au71",
  "/id/au51.ttl",
  "/label/ICLK 2015",
];
