import type { LanguageWords } from "./language.js";

export const german: LanguageWords = {
  articles: "das dem den der des die ein eine einer am im vom zum zur",
  conjunctions: "und",
  prepositions: "an fuer fur in mit uber ueber von zu",
  beforePlace: "in",
  wrappers: `
    tagungsband tagungsbericht kongressband kongressbericht konferenzband beitrage bericht berichte
    akten verhandlungen vortrage referate protokoll dokumentation kurzfassungen`,
  held: "tagungsort abgehalten",
  scope: "internationale internationaler internationalen internationales nationaler nationalen",
  frequency: "",
  events: "ausstellung gesprache festspiele",
  compounds: {
    e: "tagung konferenz versammlung synode woche wochen tage gesprache",
    er: "tag kongress workshop konvent gipfel",
    es: "symposium symposion kolloquium forum seminar treffen gesprach festival",
  },
  bodies: `
    gesellschaft verein vereins vereinigung verband verbandes verbands bund bundes akademie
    arbeitsgemeinschaft arbeitskreis arbeitskreises fachgruppe`,
  months: `
    januar janner februar marz maerz april mai juni juli august september oktober november dezember
    okt dez`,
  weekdays: "montag dienstag mittwoch donnerstag freitag samstag sonntag",
  dateLinks: "bis und",
  parts: "band bd teil heft seite seiten",
  published: "gedruckt erschienen",
  imprint: "verlag hrsg reihe schriftenreihe nr druck",
  hosts: `
    im rahmen, veranstaltet von, veranstaltet vom, in zusammenarbeit, in verbindung,
    in kooperation, unter beteiligung`,
  credits: "herausgegeben, hrsg, hg, herausgeber, bearbeitet von, redaktion, im auftrag, verlag",
  abbreviations: { kongr: "kongress" },
};
