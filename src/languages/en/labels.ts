export type IssueUnit = "WEEK" | "MONTH" | "YEAR" | "EDITION" | "ISSUE" | "SUPPLEMENT";

/** `count` is 1 for one issue, and 0 for all of them. */
const issues = (count: number, unit: IssueUnit): string =>
  `${count > 1 ? `${count} ` : ""}${unit.toLowerCase()}${count === 1 ? "" : "s"}`;

/** What the API and the protocols show to a reader. */
export const labels = {
  unknownPlace: (value: string) =>
    `No meeting here has the place “${value}”. Try another spelling, or the whole name of the town.`,
  unknownThesaurus: (value: string) =>
    `No record here is from the thesaurus “${value}”, or has an equivalent in it.`,

  deleted: "This record has been deleted.",
  deletedUseInstead: "This record has been deleted. Use instead:",
  severalRecords: "Several records have this name:",

  meeting: "Meeting",
  noSuchRecord: "There is no such record.",
  also: "Also: ",

  // The columns that OpenRefine can add.
  authorizedHeading: "Authorized heading",
  name: "Name",
  number: "Number",
  year: "Year",
  place: "Place",
  firstDay: "First day",
  lastDay: "Last day",
  otherForms: "Other forms of the name",
  series: "Series",
  earlierName: "Earlier name",
  laterName: "Later name",
  controlNumber: "Control number",
  gndNumber: "GND number",
  wikidataId: "Wikidata id",
  viafId: "VIAF id",
  thesaurus: "Thesaurus",
  webSite: "Web site",
  marcField: "MARC field",
  anyIdentifier: "Any identifier",

  serviceName: "Vedette: meeting names",

  // A key that starts with "to" follows `see` or `seeAlso`, in `seeThe`.
  see: "see",
  seeAlso: "see also",
  formerHeading: "former heading",
  toLaterForm: "the later form of the heading",

  variant: "variant",
  earlierHeading: "earlier heading",
  toEarlierHeading: "the earlier heading",
  laterHeading: "later heading",
  toLaterHeading: "the later heading",
  acronym: "acronym",
  toAcronym: "the acronym",
  fullForm: "full form",
  toFullForm: "the full form of the heading",
  broaderTerm: "broader term",
  toBroaderTerm: "the broader term",
  narrowerTerm: "narrower term",
  toNarrowerTerm: "the narrower term",
  parentBody: "parent body",
  toParentBody: "the immediate parent body",
  subordinateBody: "subordinate body",
  toSubordinateBody: "the subordinate body",
  literarySource: "based on the literary work",
  toLiterarySource: "the literary work",
  musicalComposition: "musical composition",
  toMusicalComposition: "the musical composition based on this work",

  // What `$i` calls a related name.
  sponsoringBody: "Sponsoring body",
  sponsoredBody: "Sponsored body",
  organizer: "Organizer",
  hostInstitution: "Host institution",
  founder: "Founder",
  participant: "Participant",
  member: "Member",
  mergee: "Merged with",
  jointMeeting: "Jointly held conference",
  venue: "Venue",
  datesOfMeeting: "Dates",
  topic: "Subject",
  relatedTerm: "Related term",

  sourceNotSpecified: "Source not specified",
  otherSource: "Other source",

  // Thesauri and classification schemes, by their source codes.
  bnfnaf: "BnF name authority file",
  cash: "Canadian Subject Headings",
  cyac: "Library of Congress Children’s and Young Adults’ Subject Headings",
  lacnaf: "Library and Archives Canada name authority file",
  lcsh: "Library of Congress Subject Headings and name authority file",
  mesh: "Medical Subject Headings",
  naf: "LC/NACO authority file",
  nal: "National Agricultural Library subject authority file",
  cacodoc: "CODOC Canadian government documents",
  gccn: "Government of Canada Publications: Outline of Classification",
  nydocs: "New York State documents",
  ordocs: "Oregon state documents",
  padocs: "Pennsylvania state publications",
  undocs: "United Nations document symbols",

  leadIn: (lead: string, text: string) => `${lead}: ${text}`,
  seeThe: (verb: string, destination: string) => `${verb} ${destination}`,
  latestIssues: (count: number, unit: IssueUnit) => `latest ${issues(count, unit)}`,
  previousIssues: (count: number, unit: IssueUnit) => `previous ${issues(count, unit)}`,
  copyNumber: (number: string) => `copy ${number}`,
};

export type Labels = typeof labels;
