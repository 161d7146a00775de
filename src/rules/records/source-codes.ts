import { type Phrase, phrase } from "../text/language.js";

/** A thesaurus or a classification scheme, as an indicator and `$2` name it. */
export interface Source {
  readonly indicator: string;
  readonly code: string | undefined;
  readonly name: Phrase | undefined;
}

/** The Library of Congress source codes most often met beside meetings and government numbers. */
const NAMES = new Map<string, Phrase>(
  Object.entries({
    aat: phrase("Art & Architecture Thesaurus"),
    abne: phrase("Autoridades de la Biblioteca Nacional de España"),
    bnfnaf: phrase("BnF name authority file", "Fichier d’autorité de la BnF"),
    cash: phrase("Canadian Subject Headings", "Vedettes-matière canadiennes"),
    cyac: phrase(
      "Library of Congress Children’s and Young Adults’ Subject Headings",
      "Vedettes-matière de la Library of Congress pour la littérature jeunesse",
    ),
    fast: phrase("Faceted Application of Subject Terminology"),
    gnd: phrase("Gemeinsame Normdatei"),
    lacnaf: phrase(
      "Library and Archives Canada name authority file",
      "Fichier d’autorité de noms de Bibliothèque et Archives Canada",
    ),
    lcsh: phrase(
      "Library of Congress Subject Headings and name authority file",
      "Vedettes-matière et fichier d’autorité de noms de la Library of Congress",
    ),
    mesh: phrase(
      "Medical Subject Headings",
      "Vedettes-matière de la National Library of Medicine (MeSH)",
    ),
    naf: phrase("LC/NACO authority file", "Fichier d’autorité LC/NACO"),
    nal: phrase(
      "National Agricultural Library subject authority file",
      "Fichier d’autorité de vedettes-matière de la National Agricultural Library",
    ),
    ram: phrase("RAMEAU"),
    rvm: phrase("Répertoire de vedettes-matière"),
    sears: phrase("Sears List of Subject Headings"),
    wikidata: phrase("Wikidata"),

    cacodoc: phrase("CODOC Canadian government documents", "CODOC, documents officiels canadiens"),
    gccn: phrase(
      "Government of Canada Publications: Outline of Classification",
      "Publications du gouvernement du Canada : exposé de la classification",
    ),
    nydocs: phrase("New York State documents", "Documents de l’État de New York"),
    ordocs: phrase("Oregon state documents", "Documents de l’État de l’Oregon"),
    padocs: phrase("Pennsylvania state publications", "Publications de l’État de Pennsylvanie"),
    sudocs: phrase("Superintendent of Documents Classification System"),
    undocs: phrase("United Nations document symbols", "Cotes des documents des Nations Unies"),
  }),
);

/** A code may carry an edition or a language after a slash. An unknown one is its own name. */
export function sourceOfCode(indicator: string, code: string | undefined): Source {
  if (code === undefined) return { indicator, code, name: undefined };
  const [base = code] = code.toLowerCase().split("/");
  return { indicator, code, name: NAMES.get(base) ?? phrase(code) };
}
