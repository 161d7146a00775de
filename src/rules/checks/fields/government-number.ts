import type { DataField } from "../../../marc/record.js";
import {
  governmentNumberOf,
  punctuateGovernmentNumber,
  schemeCodeOf,
  spaceNumber,
} from "../../records/government-number.js";
import { rangeEnd, shelfKey } from "../../records/shelf-order.js";
import { phrase } from "../../text/language.js";
import { correctionsBetween, type Reason } from "../correction.js";
import type { FieldDefinition } from "../definition.js";
import type { Problem } from "../problem.js";
import { problem } from "../problem.js";

const FORMER_DEWEY = {
  since: 1997,
  advice: phrase(
    "It belongs to the former Canadian 087, which held a Dewey number. Move that number to 082 or 083.",
    "Il appartient à l’ancienne zone 087 canadienne, qui contenait un indice Dewey. Mettez cet indice en 082 ou 083.",
  ),
};

export const GOVERNMENT_NUMBER: FieldDefinition = {
  indicator1: " 01",
  indicator2: " ",
  repeatable: "018",
  notRepeatable: "abc26",
  required: "a",
  sourceInSubfield2: { indicator: 1, value: " " },
  obsolete: {
    indicator1: { ...FORMER_DEWEY, values: "2" },
    indicator2: { ...FORMER_DEWEY, values: "01" },
    subfields: [{ ...FORMER_DEWEY, values: "5" }],
  },
  rules: [numberIsPunctuated, rangeAscends],
  display: (field) => governmentNumberOf(field).display,
  punctuate: punctuateGovernmentNumber,
};

const SUDOC_SPACING: Reason = [
  "SPACING",
  "A SuDoc number has one space between letters and digits, unless a mark stands there.",
  "Un indice SuDoc prend une espace entre lettres et chiffres, sauf s’il y a un signe de ponctuation.",
];
const CANADIAN_SPACING: Reason = [
  "SPACING",
  "A Government of Canada number has no spaces.",
  "Un indice du gouvernement du Canada ne comprend pas d’espaces.",
];
const CLOSING_STOP: Reason = [
  "CLOSING_MARK",
  "An 087 has no closing full stop.",
  "La zone 087 ne se termine pas par un point.",
];
const STORED_CONSTANT: Reason = [
  "DISPLAY_CONSTANT_STORED",
  "The hyphen of a range and the parentheses around $c are supplied in display, not stored.",
  "Le trait d’union d’une séquence et les parenthèses de $c s’ajoutent à l’affichage et ne s’enregistrent pas.",
];

/**
 * An 087 is spaced as its scheme asks, and stores no display constant and no closing stop.
 * https://www.loc.gov/marc/authority/ad087.html
 */
function numberIsPunctuated(field: DataField): Problem[] {
  return correctionsBetween(field, punctuateGovernmentNumber(field), (code, text) =>
    reasonFor(field, code, text),
  );
}

function reasonFor(field: DataField, code: string, stored: string): Reason {
  if ("ab".includes(code) && spaceNumber(stored, field) !== stored) {
    return schemeCodeOf(field) === "sudocs" ? SUDOC_SPACING : CANADIAN_SPACING;
  }
  return stored.endsWith(".") ? CLOSING_STOP : STORED_CONSTANT;
}

function rangeAscends(field: DataField): Problem[] {
  const range = governmentNumberOf(field);
  const end = rangeEnd(range);
  if (end === undefined || shelfKey(range.number ?? "") < end) return [];
  return [
    problem(
      "RANGE_REVERSED",
      { subfield: "b" },
      `The range ends at ${range.lastNumber}, which comes before ${range.number}. Put the first number in $a and the last in $b.`,
      `La séquence finit à ${range.lastNumber}, qui précède ${range.number}. Mettez le premier indice en $a et le dernier en $b.`,
    ),
  ];
}
