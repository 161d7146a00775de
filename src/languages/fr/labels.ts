import type { IssueUnit, Labels } from "../en/labels.js";

const UNITS = {
  WEEK: { one: "semaine", many: "semaines", isFeminine: true },
  MONTH: { one: "mois", many: "mois", isFeminine: false },
  YEAR: { one: "année", many: "années", isFeminine: true },
  EDITION: { one: "édition", many: "éditions", isFeminine: true },
  ISSUE: { one: "numéro", many: "numéros", isFeminine: false },
  SUPPLEMENT: { one: "supplément", many: "suppléments", isFeminine: false },
};

function agreeing(
  count: number,
  unit: IssueUnit,
  masculine: string,
  feminine: string,
): Record<"number" | "noun" | "adjective", string> {
  const { one, many, isFeminine } = UNITS[unit];
  return {
    number: count > 1 ? `${count} ` : "",
    noun: count === 1 ? one : many,
    adjective: (isFeminine ? feminine : masculine) + (count === 1 ? "" : "s"),
  };
}

export const labels: Labels = {
  unknownPlace: (value) =>
    `Aucune réunion ici n’a pour lieu « ${value} ». Essayez une autre graphie, ou moins de mots.`,
  unknownThesaurus: (value) =>
    `Aucune notice ici ne vient du thésaurus « ${value} », ni n’y a d’équivalent.`,

  deleted: "Cette notice a été supprimée.",
  deletedUseInstead: "Cette notice a été supprimée. Employer plutôt :",
  severalRecords: "Plusieurs notices ont ce nom :",

  meeting: "Réunion",
  noSuchRecord: "Cette notice n’existe pas.",
  also: "Aussi : ",

  authorizedHeading: "Vedette retenue",
  name: "Nom",
  number: "Numéro",
  year: "Année",
  place: "Lieu",
  firstDay: "Premier jour",
  lastDay: "Dernier jour",
  otherForms: "Autres formes du nom",
  series: "Série",
  earlierName: "Nom antérieur",
  laterName: "Nom postérieur",
  controlNumber: "Numéro de contrôle",
  gndNumber: "Numéro GND",
  wikidataId: "Identifiant Wikidata",
  viafId: "Identifiant VIAF",
  thesaurus: "Thésaurus",
  webSite: "Site web",
  marcField: "Zone MARC",
  anyIdentifier: "Tout identifiant",

  serviceName: "Vedette : noms de réunions",

  see: "voir",
  seeAlso: "voir aussi",
  formerHeading: "ancienne vedette",
  toLaterForm: "la forme postérieure de la vedette",

  variant: "variante",
  earlierHeading: "vedette antérieure",
  toEarlierHeading: "la vedette antérieure",
  laterHeading: "vedette postérieure",
  toLaterHeading: "la vedette postérieure",
  acronym: "sigle",
  toAcronym: "le sigle",
  fullForm: "forme complète",
  toFullForm: "la forme complète de la vedette",
  broaderTerm: "terme générique",
  toBroaderTerm: "le terme générique",
  narrowerTerm: "terme spécifique",
  toNarrowerTerm: "le terme spécifique",
  parentBody: "collectivité mère",
  toParentBody: "la collectivité mère",
  subordinateBody: "collectivité subordonnée",
  toSubordinateBody: "la collectivité subordonnée",
  literarySource: "d’après l’œuvre littéraire",
  toLiterarySource: "l’œuvre littéraire",
  musicalComposition: "composition musicale",
  toMusicalComposition: "la composition musicale fondée sur cette œuvre",

  sponsoringBody: "Collectivité commanditaire",
  sponsoredBody: "Collectivité commanditée",
  organizer: "Organisateur",
  hostInstitution: "Institution hôte",
  founder: "Fondateur",
  participant: "Participant",
  member: "Membre",
  mergee: "Fusionnée avec",
  jointMeeting: "Congrès tenu conjointement",
  venue: "Lieu de la réunion",
  datesOfMeeting: "Dates",
  topic: "Sujet",
  relatedTerm: "Terme associé",

  sourceNotSpecified: "Source non précisée",
  otherSource: "Autre source",

  bnfnaf: "Fichier d’autorité de la BnF",
  cash: "Vedettes-matière canadiennes",
  cyac: "Vedettes-matière de la Library of Congress pour la littérature jeunesse",
  lacnaf: "Fichier d’autorité de noms de Bibliothèque et Archives Canada",
  lcsh: "Vedettes-matière et fichier d’autorité de noms de la Library of Congress",
  mesh: "Vedettes-matière de la National Library of Medicine (MeSH)",
  naf: "Fichier d’autorité LC/NACO",
  nal: "Fichier d’autorité de vedettes-matière de la National Agricultural Library",
  cacodoc: "CODOC, documents officiels canadiens",
  gccn: "Publications du gouvernement du Canada : exposé de la classification",
  nydocs: "Documents de l’État de New York",
  ordocs: "Documents de l’État de l’Oregon",
  padocs: "Publications de l’État de Pennsylvanie",
  undocs: "Cotes des documents des Nations Unies",

  leadIn: (lead, text) => `${lead} : ${text}`,
  seeThe: (verb, destination) => `${verb} ${destination}`,
  latestIssues(count, unit) {
    const { number, noun, adjective } = agreeing(count, unit, "dernier", "dernière");
    return `${number}${adjective} ${noun}`;
  },
  previousIssues(count, unit) {
    const { number, noun, adjective } = agreeing(count, unit, "précédent", "précédente");
    return `${number}${noun} ${adjective}`;
  },
  copyNumber: (number) => `exemplaire ${number}`,
};
