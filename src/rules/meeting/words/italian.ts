import type { LanguageWords } from "./language.js";

export const italian: LanguageWords = {
  articles: `
    gli il la le dei degli del della dell delle dello nel nella sui sul sull sulla sulle`,
  conjunctions: "e ed",
  prepositions: "a di per su",
  beforePlace: "a",
  wrappers: "atti relazioni",
  held: "tenuto tenutosi",
  scope: "internazionale internazionali nazionale",
  frequency: "annuale",
  events: "settimana mostra",
  bodies: "associazione societa federazione accademia",
  months: `
    gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre`,
  weekdays: "lunedi martedi mercoledi giovedi venerdi sabato domenica",
  dateLinks: "al e",
  parts: "tomo parte pagine",
  published: "stampato pubblicato",
  imprint: "editore editrice edizioni collana",
  hosts: "nell ambito, organizzato da",
  credits: "a cura di",
};
