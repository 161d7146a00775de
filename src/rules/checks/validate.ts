import { type DataField, subfieldValues } from "../../marc/record.js";
import type { FieldContext } from "../fields/field-context.js";
import type { FieldDefinition, Obsolete } from "./definition.js";
import { listCodes, type Place, type Problem, problem } from "./problem.js";

/** `$9` and codes that are signs are left to local use in every field. */
const LOCAL_CODES = "9!\"#%&'()*+,-./:;<=>?";

/** Checks a field against its table, and then by the rules that the table names. */
export function validateField(
  field: DataField,
  definition: FieldDefinition,
  context: FieldContext,
): Problem[] {
  const codes = new Set(
    field.subfields.map(({ code }) => code).filter((code) => !LOCAL_CODES.includes(code)),
  );
  return [
    ...indicatorIsDefined(field, 1, definition),
    ...indicatorIsDefined(field, 2, definition),
    ...requiredSubfieldsArePresent(field, definition),
    ...[...codes].flatMap((code) => subfieldIsDefined(field, code, definition)),
    ...sourceAgreesWithIndicator(field, definition),
    ...linkageComesFirst(field),
    ...definition.rules.flatMap((rule) => rule(field, context)),
  ].map((found) => ({ ...found, tag: field.tag }));
}

function indicatorIsDefined(
  field: DataField,
  indicator: 1 | 2,
  definition: FieldDefinition,
): Problem[] {
  const name = `indicator${indicator}` as const;
  const value = field[name];
  if (definition[name].includes(value)) return [];
  const [english, french] = indicator === 1 ? ["first", "premier"] : ["second", "second"];
  const [found, allowed] = [listCodes(value), listCodes(definition[name])];
  const obsolete = definition.obsolete?.[name];
  if (obsolete?.values.includes(value)) {
    return [
      obsoleteProblem(
        { indicator },
        obsolete,
        `The ${english} indicator ${found}`,
        `Le ${french} indicateur ${found}`,
      ),
    ];
  }
  return [
    problem(
      "INDICATOR_INVALID",
      { indicator },
      `The ${english} indicator cannot be ${found}. Use: ${allowed}.`,
      `Le ${french} indicateur ne peut pas être ${found}. Employez : ${allowed}.`,
    ),
  ];
}

function requiredSubfieldsArePresent(field: DataField, { required }: FieldDefinition): Problem[] {
  return [...required]
    .filter((code) => !subfieldValues(field, code).some((value) => value.trim() !== ""))
    .map((code) =>
      problem(
        "SUBFIELD_MISSING",
        { subfield: code },
        `$${code} is required, but is missing or empty. Add it.`,
        `La sous-zone $${code} est obligatoire, mais absente ou vide. Ajoutez-la.`,
      ),
    );
}

function subfieldIsDefined(field: DataField, code: string, definition: FieldDefinition): Problem[] {
  const { repeatable, notRepeatable, required } = definition;
  const place = { subfield: code };
  const values = subfieldValues(field, code);
  const obsolete = definition.obsolete?.subfields?.find((one) => one.values === code);
  if (obsolete) return [obsoleteProblem(place, obsolete, `$${code}`, `L’emploi de $${code}`)];
  if (!(repeatable + notRepeatable).includes(code)) {
    const allowed = [...(repeatable + notRepeatable)].sort().join(" ");
    return [
      problem(
        "SUBFIELD_UNDEFINED",
        place,
        `$${code} is not defined for this field. Remove it, or use one of: ${allowed}.`,
        `La sous-zone $${code} n’est pas définie pour cette zone. Retirez-la, ou employez : ${allowed}.`,
      ),
    ];
  }
  if (values.length > 1 && notRepeatable.includes(code)) {
    return [
      problem(
        "SUBFIELD_REPEATED",
        place,
        `$${code} occurs ${values.length} times, but is not repeatable. Keep one.`,
        `La sous-zone $${code} figure ${values.length} fois, mais n’est pas répétitive. Gardez-en une.`,
      ),
    ];
  }
  if (required.includes(code) || values.every((value) => value.trim() !== "")) return [];
  return [
    problem(
      "SUBFIELD_EMPTY",
      place,
      `$${code} is empty. Fill it in, or remove it.`,
      `La sous-zone $${code} est vide. Remplissez-la ou retirez-la.`,
    ),
  ];
}

function sourceAgreesWithIndicator(field: DataField, definition: FieldDefinition): Problem[] {
  const { sourceInSubfield2, obsolete } = definition;
  // Obsolete indicators mark a field from a time when `$2` meant something else.
  const isFormerField =
    obsolete?.indicator1?.values.includes(field.indicator1) ||
    obsolete?.indicator2?.values.includes(field.indicator2);
  if (!sourceInSubfield2 || isFormerField) return [];
  const { indicator, value } = sourceInSubfield2;
  const isAnnounced = field[`indicator${indicator}`] === value;
  const isPresent = subfieldValues(field, "2").some((code) => code.trim() !== "");
  if (isAnnounced === isPresent || (isPresent && sourceInSubfield2.isAllowedOtherwise)) return [];
  const shown = listCodes(value);
  return [
    isAnnounced
      ? problem(
          "SOURCE_MISSING",
          { subfield: "2" },
          `Indicator ${indicator} is ${shown}, which says that $2 names the source. Add $2, or change the indicator.`,
          `L’indicateur ${indicator} vaut ${shown} : la source doit figurer en $2. Ajoutez $2, ou changez l’indicateur.`,
        )
      : problem(
          "SOURCE_UNEXPECTED",
          { subfield: "2" },
          `$2 goes only with ${shown} in indicator ${indicator}. Change the indicator, or remove $2.`,
          `$2 ne s’emploie qu’avec ${shown} dans l’indicateur ${indicator}. Changez l’indicateur, ou retirez $2.`,
        ),
  ];
}

function linkageComesFirst({ subfields }: DataField): Problem[] {
  if (subfields.findIndex(({ code }) => code === "6") <= 0) return [];
  return [
    problem(
      "SUBFIELD_ORDER",
      { subfield: "6" },
      "$6 always comes first. Move it to the start of the field.",
      "$6 vient toujours en premier. Placez-la au début de la zone.",
    ),
  ];
}

function obsoleteProblem(
  place: Place,
  { since, advice }: Obsolete,
  english: string,
  french: string,
): Problem {
  return problem(
    "OBSOLETE",
    place,
    `${english} has been obsolete since ${since}. ${advice.EN}`,
    `${french} est périmé depuis ${since}. ${advice.FR}`,
  );
}
