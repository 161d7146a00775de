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
  const [types, units] = [qualifier.types, qualifier.units].map((codes) =>
    Object.keys(codes).join(", "),
  );
  return subfieldValues(field, codedQualifier)
    .filter((code) => code.trim() !== "" && !decodeQualifier(code, qualifier))
    .map((code) =>
      problem(
        "CONTROL_CODE_INVALID",
        { subfield: codedQualifier },
        `“${code}” is no qualifier code. In lower case, write the type (${types}), a number from 1 to 9 if needed, and the unit (${units}); or use words in $${textQualifier}.`,
        `« ${code} » n’est pas un code de qualificatif. Écrivez en minuscules le type (${types}), au besoin un nombre de 1 à 9, et l’unité (${units}) ; ou employez des mots en $${textQualifier}.`,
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
    .map(({ code }) =>
      outOfOrder(
        code,
        `directly after the place that it qualifies (${places})`,
        `juste après le lieu qu’elle qualifie (${places})`,
      ),
    );
}

function materialsComeFirst({ subfields }: DataField): Problem[] {
  const at = subfields
    .filter(({ code }) => code !== "6" && code !== "8")
    .findIndex(({ code }) => code === "3");
  return at > 0
    ? [outOfOrder("3", "before all other subfields", "avant toutes les autres sous-zones")]
    : [];
}

/** The prefix (`$k`) comes before the call number, and the suffix (`$m`) after it. */
function callNumberIsInOrder({ subfields }: DataField): Problem[] {
  const codes = subfields.map(({ code }) => code).join("");
  return [
    ...(/[hi].*k/.test(codes)
      ? [
          outOfOrder(
            "k",
            "before $h and $i; a suffix has gone in $m since 1990",
            "avant $h et $i ; un suffixe va en $m depuis 1990",
          ),
        ]
      : []),
    ...(/m.*[hi]/.test(codes) ? [outOfOrder("m", "after $h and $i", "après $h et $i")] : []),
  ];
}

/** First indicator 4 calls for a shelving number (`$j`), and 5 for a title (`$l`). */
function schemeFitsCallNumber(field: DataField): Problem[] {
  const has = (code: string): boolean => subfieldValue(field, code) !== undefined;
  if (field.indicator1 === "4" && has("h") && !has("j")) {
    return [
      problem(
        "SHELVING_SCHEME_MISMATCH",
        { indicator: 1 },
        "The first indicator 4 says that a shelving number is in $j. Put it there, or change the indicator.",
        "Le premier indicateur 4 annonce un numéro topographique en $j. Mettez-l’y, ou changez l’indicateur.",
      ),
    ];
  }
  if (!has("l") || field.indicator1 === "5") return [];
  return [
    problem(
      "SHELVING_SCHEME_MISMATCH",
      { indicator: 1 },
      "A shelving title in $l goes with the first indicator 5. Change the indicator.",
      "Un titre de rangement en $l va avec le premier indicateur 5. Changez l’indicateur.",
    ),
  ];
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
        `“${code}” is no ${list} country code. Use one, such as ${example}.`,
        `« ${code} » n’est pas un code de pays ${list}. Employez-en un, comme ${example}.`,
      ),
    );
}

function outOfOrder(subfield: string, english: string, french: string): Problem {
  return problem(
    "SUBFIELD_ORDER",
    { subfield },
    `$${subfield} belongs ${english}. Move it there.`,
    `$${subfield} se place ${french}. Déplacez-la.`,
  );
}
