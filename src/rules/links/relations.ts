import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";

/** What one heading is to another. */
export type Relation =
  | "VARIANT"
  | "RELATED"
  | "EARLIER"
  | "LATER"
  | "ACRONYM"
  | "FULL_FORM"
  | "BROADER"
  | "NARROWER"
  | "PARENT_BODY"
  | "SUBORDINATE_BODY"
  | "LITERARY_SOURCE"
  | "MUSICAL_COMPOSITION";

interface RelationDefinition {
  /** The code in `$w/0`. */
  readonly code?: string;
  /** What `$i` or `$4` may say for it: RDA's terms and properties, and the GND's. */
  readonly designators?: readonly string[];
  readonly reciprocal: Relation;
  /** Beside the other heading, on a record's own page. */
  readonly label: Phrase;
  /** After "see" or "see also", on the way to the other heading. */
  readonly destination?: Phrase;
}

export const RELATIONS: Readonly<Record<Relation, RelationDefinition>> = {
  VARIANT: { reciprocal: "RELATED", label: phrase("variant") },
  RELATED: { reciprocal: "RELATED", label: phrase("seeAlso") },
  EARLIER: {
    code: "a",
    designators: [
      "predecessor",
      "predecessor of split",
      "component of merger",
      "absorbed",
      "earlier name",
      "prédécesseur",
      "prédécesseur de la scission",
      "composante d'une fusion",
      "absorbée",
      "nom antérieur",
      "Vorgaenger",
      "Vorgänger",
      "Frueherer Name",
      "Früherer Name",
      "vorg",
      "nafr",
      "P50012",
      "precedingConferenceOrEvent",
      "precedingCorporateBody",
    ],
    reciprocal: "LATER",
    label: phrase("earlierHeading"),
    destination: phrase("toEarlierHeading"),
  },
  LATER: {
    code: "b",
    designators: [
      "successor",
      "product of split",
      "product of merger",
      "absorbing",
      "later name",
      "successeur",
      "produit d'une scission",
      "produit d'une fusion",
      "résultat d'une fusion",
      "résultat d'une scission",
      "issue de la fusion",
      "absorbante",
      "nom postérieur",
      "Nachfolger",
      "Spaeterer Name",
      "Späterer Name",
      "nach",
      "nasp",
      "P50016",
      "succeedingConferenceOrEvent",
      "succeedingCorporateBody",
    ],
    reciprocal: "EARLIER",
    label: phrase("laterHeading"),
    destination: phrase("toLaterHeading"),
  },
  ACRONYM: {
    code: "d",
    designators: ["acronym", "sigle", "Abkuerzung", "Abkürzung", "abku"],
    reciprocal: "FULL_FORM",
    label: phrase("acronym"),
    destination: phrase("toAcronym"),
  },
  FULL_FORM: {
    reciprocal: "ACRONYM",
    label: phrase("fullForm"),
    destination: phrase("toFullForm"),
  },
  BROADER: {
    code: "g",
    designators: [
      "series",
      "conference series",
      "Oberbegriff allgemein",
      "Oberbegriff partitiv",
      "obal",
      "obge",
      "obin",
      "obpa",
    ],
    reciprocal: "NARROWER",
    label: phrase("broaderTerm"),
    destination: phrase("toBroaderTerm"),
  },
  NARROWER: {
    code: "h",
    reciprocal: "BROADER",
    label: phrase("narrowerTerm"),
    destination: phrase("toNarrowerTerm"),
  },
  PARENT_BODY: {
    code: "t",
    designators: ["hierarchical superior", "supérieur hiérarchique", "Ueberordnung", "adue"],
    reciprocal: "SUBORDINATE_BODY",
    label: phrase("parentBody"),
    destination: phrase("toParentBody"),
  },
  SUBORDINATE_BODY: {
    designators: ["hierarchical subordinate", "subordonné hiérarchique"],
    reciprocal: "PARENT_BODY",
    label: phrase("subordinateBody"),
    destination: phrase("toSubordinateBody"),
  },
  LITERARY_SOURCE: {
    code: "f",
    reciprocal: "MUSICAL_COMPOSITION",
    label: phrase("literarySource"),
    destination: phrase("toLiterarySource"),
  },
  MUSICAL_COMPOSITION: {
    reciprocal: "LITERARY_SOURCE",
    label: phrase("musicalComposition"),
    destination: phrase("toMusicalComposition"),
  },
};

/** What `$i` calls a meeting that merged with this one into a third. It is neither earlier nor later. */
export const MERGEE_DESIGNATORS = [
  "mergee",
  "merged with",
  "fusionné avec",
  "fusionnée avec",
  "fusionnée",
  "fusionnante",
  "ayant fusionné",
  "partenaire de fusion",
];
