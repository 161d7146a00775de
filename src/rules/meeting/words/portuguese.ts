import type { LanguageWords } from "./language.js";

export const portuguese: LanguageWords = {
  articles: "o os ao da das do dos na nas no nos",
  conjunctions: "e",
  prepositions: "com de em",
  beforePlace: "em",
  wrappers: "anais atas resumos",
  held: "realizado realizada",
  scope: "internacionais nacionais",
  frequency: "anual",
  events: "semana",
  bodies: "associacao sociedade federacao",
  months: `
    janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro`,
  weekdays: "",
  dateLinks: "a de e",
  parts: "parte paginas",
  published: "impresso publicado",
  imprint: "editora edicoes colecao",
  hosts: "no ambito",
  credits: "organizacao de, organizadores",
};
