import type { Phrase } from "../../languages/phrase.js";
import { phrase, verbatim } from "../../languages/phrase.js";

/** A thesaurus or a classification scheme, as an indicator and `$2` name it. */
export interface Source {
  readonly indicator: string;
  readonly code: string | undefined;
  readonly name: Phrase | undefined;
}

/** The Library of Congress source codes most often met beside meetings and government numbers. */
const NAMES = new Map<string, Phrase>(
  Object.entries({
    aat: verbatim("Art & Architecture Thesaurus"),
    abne: verbatim("Autoridades de la Biblioteca Nacional de España"),
    bnfnaf: phrase("bnfnaf"),
    cash: phrase("cash"),
    cyac: phrase("cyac"),
    fast: verbatim("Faceted Application of Subject Terminology"),
    gnd: verbatim("Gemeinsame Normdatei"),
    lacnaf: phrase("lacnaf"),
    lcsh: phrase("lcsh"),
    mesh: phrase("mesh"),
    naf: phrase("naf"),
    nal: phrase("nal"),
    ram: verbatim("RAMEAU"),
    rvm: verbatim("Répertoire de vedettes-matière"),
    sears: verbatim("Sears List of Subject Headings"),
    wikidata: verbatim("Wikidata"),

    cacodoc: phrase("cacodoc"),
    gccn: phrase("gccn"),
    nydocs: phrase("nydocs"),
    ordocs: phrase("ordocs"),
    padocs: phrase("padocs"),
    sudocs: verbatim("Superintendent of Documents Classification System"),
    undocs: phrase("undocs"),
  }),
);

/** A code may carry an edition or a language after a slash. An unknown one is its own name. */
export function sourceOfCode(indicator: string, code: string | undefined): Source {
  if (code === undefined) return { indicator, code, name: undefined };
  const [base = code] = code.toLowerCase().split("/");
  return { indicator, code, name: NAMES.get(base) ?? verbatim(code) };
}
