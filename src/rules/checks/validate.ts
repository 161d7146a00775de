import { phrase } from "../../languages/phrase.js";
import { type DataField, subfieldValues } from "../../marc/record.js";
import type { FieldContext } from "../fields/field-context.js";
import type { FieldDefinition } from "./definition.js";
import { listCodes, type Problem, problem } from "./problem.js";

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
  const [found, allowed] = [listCodes(value), listCodes(definition[name])];
  const obsolete = definition.obsolete?.[name];
  if (obsolete?.values.includes(value)) {
    const message = phrase("obsoleteIndicator", indicator, found, obsolete.since, obsolete.advice);
    return [problem("OBSOLETE", { indicator }, message)];
  }
  return [
    problem(
      "INDICATOR_INVALID",
      { indicator },
      phrase("indicatorInvalid", indicator, found, allowed),
    ),
  ];
}

function requiredSubfieldsArePresent(field: DataField, { required }: FieldDefinition): Problem[] {
  return [...required]
    .filter((code) => !subfieldValues(field, code).some((value) => value.trim() !== ""))
    .map((code) =>
      problem("SUBFIELD_MISSING", { subfield: code }, phrase("subfieldMissing", code)),
    );
}

function subfieldIsDefined(field: DataField, code: string, definition: FieldDefinition): Problem[] {
  const { repeatable, notRepeatable, required } = definition;
  const path = { subfield: code };
  const values = subfieldValues(field, code);
  const obsolete = definition.obsolete?.subfields?.find((one) => one.values === code);
  if (obsolete)
    return [
      problem("OBSOLETE", path, phrase("obsoleteSubfield", code, obsolete.since, obsolete.advice)),
    ];
  if (!(repeatable + notRepeatable).includes(code)) {
    const allowed = [...(repeatable + notRepeatable)].sort().join(" ");
    return [problem("SUBFIELD_UNDEFINED", path, phrase("subfieldUndefined", code, allowed))];
  }
  if (values.length > 1 && notRepeatable.includes(code)) {
    return [problem("SUBFIELD_REPEATED", path, phrase("subfieldRepeated", code, values.length))];
  }
  if (required.includes(code) || values.every((value) => value.trim() !== "")) return [];
  return [problem("SUBFIELD_EMPTY", path, phrase("subfieldEmpty", code))];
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
      ? problem("SOURCE_MISSING", { subfield: "2" }, phrase("sourceMissing", indicator, shown))
      : problem(
          "SOURCE_UNEXPECTED",
          { subfield: "2" },
          phrase("sourceUnexpected", shown, indicator),
        ),
  ];
}

function linkageComesFirst({ subfields }: DataField): Problem[] {
  if (subfields.findIndex(({ code }) => code === "6") <= 0) return [];
  return [problem("SUBFIELD_ORDER", { subfield: "6" }, phrase("linkageComesFirst"))];
}
