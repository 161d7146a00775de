import { phrase } from "../../../languages/phrase.js";
import type { DataField } from "../../../marc/record.js";
import {
  governmentNumberOf,
  punctuateGovernmentNumber,
  schemeCodeOf,
  spaceNumber,
} from "../../records/government-number.js";
import { rangeEnd, shelfKey } from "../../records/shelf-order.js";
import { correctionsBetween, type Reason } from "../correction.js";
import type { FieldDefinition } from "../definition.js";
import type { Problem } from "../problem.js";
import { problem } from "../problem.js";

const FORMER_DEWEY = {
  since: 1997,
  advice: phrase("formerDewey"),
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

const SUDOC_SPACING: Reason = ["SPACING", phrase("sudocSpacing")];
const CANADIAN_SPACING: Reason = ["SPACING", phrase("canadianSpacing")];
const CLOSING_STOP: Reason = ["CLOSING_MARK", phrase("governmentNumberClosingStop")];
const STORED_CONSTANT: Reason = ["DISPLAY_CONSTANT_STORED", phrase("displayConstantStored")];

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
      phrase("rangeReversed", range.lastNumber ?? "", range.number ?? ""),
    ),
  ];
}
