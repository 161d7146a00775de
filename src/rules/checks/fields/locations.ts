import type { Phrase } from "../../../languages/phrase.js";
import { phrase } from "../../../languages/phrase.js";
import { type DataField, subfieldValue, subfieldValues } from "../../../marc/record.js";
import type { FieldContext } from "../../fields/field-context.js";
import { displayLocation, locationOf } from "../../works/location.js";
import { locationCodes, placeCodes } from "../../works/location-codes.js";
import { decodeQualifier } from "../../works/qualifier.js";
import type { FieldDefinition } from "../definition.js";
import { type Problem, problem } from "../problem.js";

const EVERY_LOCATION = {
  indicator2: " 012",
  display: (field, { format }) => displayLocation(locationOf(field, format), "EN"),
  punctuate: withLowerCaseCodes,
} satisfies Partial<FieldDefinition>;

const RULES = [qualifierCodeIsDefined, qualifierFollowsItsPlace, countryIsACode];

export const MARC21_LOCATION: FieldDefinition = {
  ...EVERY_LOCATION,
  indicator1: " 012345678",
  repeatable: "bcdefgikmsuxz",
  notRepeatable: "ahjlnpqt2368",
  required: "",
  sourceInSubfield2: { indicator: 1, value: "7" },
  rules: [...RULES, materialsComeFirst, callNumberIsInOrder, schemeFitsCallNumber],
};

/** 852 in a bibliographic record, 252 in a holdings record. */
export const UNIMARC_LOCATION: FieldDefinition = {
  ...EVERY_LOCATION,
  indicator1: " 012345",
  repeatable: "bxy",
  notRepeatable: "acdegjklmnpt2",
  required: "a",
  sourceInSubfield2: { indicator: 1, value: "0", isAllowedOtherwise: true },
  rules: RULES,
};

/**
 * A coded qualifier is written in lower case. This rule and those below are from field 852:
 * https://www.loc.gov/marc/holdings/hd852.html
 */
function withLowerCaseCodes(field: DataField, { format }: FieldContext): DataField {
  const { subfields, qualifier } = locationCodes(format);
  const isCode = (code: string, value: string): boolean =>
    code === subfields.codedQualifier &&
    decodeQualifier(value.toLowerCase(), qualifier) !== undefined;
  return {
    ...field,
    subfields: field.subfields.map(({ code, value }) => ({
      code,
      value: isCode(code, value) ? value.toLowerCase() : value,
    })),
  };
}

function qualifierCodeIsDefined(field: DataField, { format }: FieldContext): Problem[] {
  const {
    subfields: { codedQualifier, textQualifier },
    qualifier,
  } = locationCodes(format);
  const types = Object.keys(qualifier.types).join(", ");
  const units = Object.keys(qualifier.units).join(", ");
  return subfieldValues(field, codedQualifier)
    .filter((code) => code.trim() !== "" && !decodeQualifier(code, qualifier))
    .map((code) =>
      problem(
        "CONTROL_CODE_INVALID",
        { subfield: codedQualifier },
        phrase("qualifierCodeInvalid", code, types, units, textQualifier),
      ),
    );
}

/** A qualifier comes straight after the institution, sublocation or shelving location that it qualifies. */
function qualifierFollowsItsPlace({ subfields }: DataField, { format }: FieldContext): Problem[] {
  const codes = locationCodes(format);
  const qualifiers = codes.subfields.codedQualifier + codes.subfields.textQualifier;
  const places = [...placeCodes(codes)].map((code) => `$${code}`).join(", ");
  return subfields
    .filter(
      ({ code }, at) =>
        qualifiers.includes(code) &&
        !(placeCodes(codes) + qualifiers).includes(subfields[at - 1]?.code ?? "?"),
    )
    .map(({ code }) => outOfOrder(code, phrase("afterItsPlace", places)));
}

function materialsComeFirst({ subfields }: DataField): Problem[] {
  const at = subfields
    .filter(({ code }) => code !== "6" && code !== "8")
    .findIndex(({ code }) => code === "3");
  return at > 0 ? [outOfOrder("3", phrase("beforeAllSubfields"))] : [];
}

/** The prefix (`$k`) comes before the call number, and the suffix (`$m`) after it. */
function callNumberIsInOrder({ subfields }: DataField): Problem[] {
  const codes = subfields.map(({ code }) => code).join("");
  return [
    ...(/[hi].*k/.test(codes) ? [outOfOrder("k", phrase("beforeCallNumber"))] : []),
    ...(/m.*[hi]/.test(codes) ? [outOfOrder("m", phrase("afterCallNumber"))] : []),
  ];
}

/** First indicator 4 calls for a shelving number (`$j`), and 5 for a title (`$l`). */
function schemeFitsCallNumber(field: DataField): Problem[] {
  const has = (code: string): boolean => subfieldValue(field, code) !== undefined;
  if (field.indicator1 === "4" && has("h") && !has("j")) {
    return [problem("SHELVING_SCHEME_MISMATCH", { indicator: 1 }, phrase("shelvingNumberMissing"))];
  }
  if (!has("l") || field.indicator1 === "5") return [];
  return [problem("SHELVING_SCHEME_MISMATCH", { indicator: 1 }, phrase("shelvingTitleUnexpected"))];
}

function countryIsACode(field: DataField, { format }: FieldContext): Problem[] {
  const {
    subfields: { country },
    countryList,
  } = locationCodes(format);
  const [pattern, list, example] =
    countryList === "MARC" ? [/^[a-z]{2,3}$/, "MARC", "xxc"] : [/^[A-Z]{2}$/, "ISO 3166", "CA"];
  return subfieldValues(field, country)
    .filter((code) => code.trim() !== "" && !pattern.test(code.trim()))
    .map((code) =>
      problem(
        "CONTROL_CODE_INVALID",
        { subfield: country },
        phrase("countryCodeInvalid", code, list, example),
      ),
    );
}

function outOfOrder(subfield: string, where: Phrase): Problem {
  return problem("SUBFIELD_ORDER", { subfield }, phrase("subfieldBelongs", subfield, where));
}
