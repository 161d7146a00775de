import type { LanguageWords } from "./language.js";

export const spanish: LanguageWords = {
  articles: "el la las los al del",
  conjunctions: "y",
  prepositions: "con de en para por sobre",
  beforePlace: "en",
  wrappers: "actas memorias memoria ponencias comunicaciones",
  held: "celebrado celebrada celebradas",
  scope: "internacional internacionales nacional nacionales",
  frequency: "anual",
  events: "semana cumbre feria exposicion",
  bodies: "asociacion sociedad federacion academia",
  months: `
    enero febrero marzo abril mayo junio julio agosto septiembre setiembre octubre noviembre
    diciembre`,
  weekdays: "lunes martes miercoles jueves viernes sabado",
  dateLinks: "a al de y",
  parts: "volumen tomo parte paginas",
  published: "impreso publicado",
  imprint: "editorial ediciones editadas editados coleccion imprenta",
  hosts: "en el marco, organizado por, organizada por",
  credits: "editado por, coordinado por, editores, coordinadores",
};
