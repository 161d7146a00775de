import type { DataField } from "../../../marc/record.js";
import { normalize } from "../../../marc/text/normalize.js";
import { definitionOf } from "../../checks/fields/definitions.js";
import { withNameCoded } from "../../checks/inspect-field.js";
import type { Problem } from "../../checks/problem.js";
import { validateField } from "../../checks/validate.js";
import { type Element, elementsOf } from "../../fields/elements.js";
import { type FieldContext, STANDALONE_FIELD } from "../../fields/field-context.js";
import { haveSameName } from "../../headings/keys.js";
import { withoutRequiredStop, withoutSeparator } from "../../headings/marks.js";
import { punctuateHeading } from "../../headings/punctuate.js";
import { declaresNoPunctuation, isUnpunctuated } from "../../headings/style.js";
import { entryOf, tagFor } from "../../meeting/naming.js";
import { citedInField } from "../../resolve/cited-heading.js";
import { dataField } from "../fields.js";

export interface TakenName {
  readonly field: DataField;
  /** Whether the catalogue had it so. If not, its coding and marks have been mended. */
  readonly wasWellFormed: boolean;
}

/** `WHOLE` keeps a title and subdivisions, as the record that a see-also names must. */
export type Extent = "NAME" | "WHOLE";

/**
 * The meeting's name in a work's field, as a heading ("1") or a variant ("4") in the style of that work.
 * Undefined if no valid field can be made of it.
 */
export function nameIn(
  source: DataField,
  context: FieldContext,
  group: "1" | "4",
  extent: Extent = "NAME",
): TakenName | undefined {
  const elements = citedInField(source).readings.at(extent === "NAME" ? -1 : 0)?.elements ?? [];
  const isBareOnPurpose = declaresNoPunctuation(source, context) || context.format === "UNIMARC";
  const subfields = elements.map((element, at) => ({
    // Before 1980, a meeting's number was in `$b`.
    code: element.kind === "NUMBER" ? "n" : element.code,
    value: normalize(at < elements.length - 1 ? element.text : unclosed(element, isBareOnPurpose)),
  }));
  const indicator = /[012]/.test(source.indicator1) ? source.indicator1 : "2";
  const given = dataField(tagFor(group, entryOf(source)), `${indicator} `, subfields);
  const isBare = isUnpunctuated(elementsOf(given));
  const field = isBare || isBareOnPurpose ? given : mended(given);
  const problems = problemsOf(field);
  if (problems.some(({ severity }) => severity === "ERROR")) return undefined;
  const isAsGiven = JSON.stringify(field) === JSON.stringify(given);
  return {
    field,
    wasWellFormed: isBareOnPurpose || (!isBare && isAsGiven && problems.length === 0),
  };
}

/** Without the mark that led to a relator or a title, or closed the field. The stop of "3." is the number's own. */
function unclosed({ text, kind }: Element, isBare: boolean): string {
  const open = withoutSeparator(text);
  return isBare || (kind === "NUMBER" && /\d\.$/.test(open)) ? open : withoutRequiredStop(open);
}

function mended(field: DataField): DataField {
  const coded = (entryOf(field) === "OWN_NAME" && withNameCoded(field)) || field;
  const punctuated = punctuateHeading(coded);
  // The works must still lead to it.
  return haveSameName(punctuated, field) ? punctuated : field;
}

function problemsOf(field: DataField): Problem[] {
  const definition = definitionOf(field, "AUTHORITY");
  return definition ? validateField(field, definition, STANDALONE_FIELD) : [];
}
