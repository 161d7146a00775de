import type { IssueUnit, Labels } from "../en/labels.js";

/** Each with the ending that an adjective takes before one of it. */
const UNITS = {
  WEEK: { one: "Woche", many: "Wochen", ending: "e" },
  MONTH: { one: "Monat", many: "Monate", ending: "er" },
  YEAR: { one: "Jahrgang", many: "Jahrgänge", ending: "er" },
  EDITION: { one: "Ausgabe", many: "Ausgaben", ending: "e" },
  ISSUE: { one: "Heft", many: "Hefte", ending: "es" },
  SUPPLEMENT: { one: "Beilage", many: "Beilagen", ending: "e" },
};

function issues(stem: string, count: number, unit: IssueUnit): string {
  const { one, many, ending } = UNITS[unit];
  return count === 1 ? `${stem}${ending} ${one}` : `${stem}e ${count ? `${count} ` : ""}${many}`;
}

export const labels: Labels = {
  unknownPlace: (value) =>
    `Keine Veranstaltung hier hat den Ort „${value}“. Versuchen Sie eine andere Schreibweise oder weniger Wörter.`,
  unknownThesaurus: (value) =>
    `Kein Datensatz hier stammt aus dem Thesaurus „${value}“ oder hat dort eine Entsprechung.`,

  deleted: "Dieser Datensatz wurde gelöscht.",
  deletedUseInstead: "Dieser Datensatz wurde gelöscht. Verwenden Sie stattdessen:",
  severalRecords: "Mehrere Datensätze haben diesen Namen:",

  meeting: "Veranstaltung",
  noSuchRecord: "Diesen Datensatz gibt es nicht.",
  also: "Auch: ",

  authorizedHeading: "Ansetzung",
  name: "Name",
  number: "Zählung",
  year: "Jahr",
  place: "Ort",
  firstDay: "Erster Tag",
  lastDay: "Letzter Tag",
  otherForms: "Andere Namensformen",
  series: "Veranstaltungsfolge",
  earlierName: "Früherer Name",
  laterName: "Späterer Name",
  controlNumber: "Datensatznummer",
  gndNumber: "GND-Nummer",
  wikidataId: "Wikidata-ID",
  viafId: "VIAF-ID",
  thesaurus: "Thesaurus",
  webSite: "Website",
  marcField: "MARC-Feld",
  anyIdentifier: "Beliebiger Identifikator",

  serviceName: "Vedette: Namen von Veranstaltungen",

  see: "siehe",
  seeAlso: "siehe auch",
  formerHeading: "frühere Ansetzung",
  toLaterForm: "die spätere Ansetzung",

  variant: "abweichender Name",
  earlierHeading: "früherer Name",
  toEarlierHeading: "den früheren Namen",
  laterHeading: "späterer Name",
  toLaterHeading: "den späteren Namen",
  acronym: "Abkürzung",
  toAcronym: "die Abkürzung",
  fullForm: "vollständiger Name",
  toFullForm: "den vollständigen Namen",
  broaderTerm: "Oberbegriff",
  toBroaderTerm: "den Oberbegriff",
  narrowerTerm: "Unterbegriff",
  toNarrowerTerm: "den Unterbegriff",
  parentBody: "übergeordnete Körperschaft",
  toParentBody: "die übergeordnete Körperschaft",
  subordinateBody: "untergeordnete Körperschaft",
  toSubordinateBody: "die untergeordnete Körperschaft",
  literarySource: "nach der literarischen Vorlage",
  toLiterarySource: "die literarische Vorlage",
  musicalComposition: "Musikwerk",
  toMusicalComposition: "das Musikwerk nach diesem Werk",

  sponsoringBody: "Sponsor",
  sponsoredBody: "Geförderte Körperschaft",
  organizer: "Veranstalter",
  hostInstitution: "Gastgebende Institution",
  founder: "Gründer",
  participant: "Teilnehmer",
  member: "Mitglied",
  mergee: "Fusioniert mit",
  jointMeeting: "Gemeinsam abgehaltene Konferenz",
  venue: "Veranstaltungsort",
  datesOfMeeting: "Veranstaltungsdaten",
  topic: "Thema",
  relatedTerm: "Verwandter Begriff",

  sourceNotSpecified: "Quelle nicht angegeben",
  otherSource: "Andere Quelle",

  bnfnaf: "Namensnormdatei der BnF",
  cash: "Kanadische Schlagwörter (CSH)",
  cyac: "Schlagwörter der Library of Congress für Kinder- und Jugendliteratur",
  lacnaf: "Namensnormdatei von Library and Archives Canada",
  lcsh: "Schlagwörter und Namensnormdatei der Library of Congress",
  mesh: "Medizinische Schlagwörter (MeSH)",
  naf: "LC/NACO-Normdatei",
  nal: "Schlagwortnormdatei der National Agricultural Library",
  cacodoc: "CODOC, kanadische Amtsdruckschriften",
  gccn: "Klassifikation der Veröffentlichungen der kanadischen Regierung",
  nydocs: "Amtsdruckschriften des Staates New York",
  ordocs: "Amtsdruckschriften des Staates Oregon",
  padocs: "Amtsdruckschriften des Staates Pennsylvania",
  undocs: "Dokumentennummern der Vereinten Nationen",

  leadIn: (lead, text) => `${lead}: ${text}`,
  seeThe: (verb, destination) => `${verb} ${destination}`,
  latestIssues: (count, unit) => issues("neuest", count, unit),
  previousIssues: (count, unit) => issues(count === 0 ? "früher" : "vorig", count, unit),
  copyNumber: (number) => `Exemplar ${number}`,
};
