// `vedette/headings`: the rules for meeting names, with no database code and no Node built-ins.

import { MarcError } from "./marc/errors.js";
import { formatField, parseField } from "./marc/field-text.js";
import { type DataField, isDataField } from "./marc/record.js";
import type { HeadingInput } from "./rules/headings/building/input.js";
import { inputOf } from "./rules/headings/building/take-apart.js";
import type { HeadingType } from "./rules/headings/heading-type.js";
import { typeOfHeading } from "./rules/headings/heading-type.js";
import { parseDisplay } from "./rules/headings/parsing/parse.js";

export { checkRecord } from "./rules/checks/check-record.js";

import type { RecordFormat } from "./rules/fields/field-context.js";
import { buildField } from "./rules/headings/building/build.js";
import { displayHeading, headingOf, type Segment } from "./rules/headings/heading.js";
import { type HeadingParts, partsOf } from "./rules/headings/parts.js";

export type { ControlField, DataField, Field, MarcRecord, Subfield } from "./marc/record.js";
export { type FieldReport, inspectField } from "./rules/checks/inspect-field.js";
export type { Problem, ProblemCode, Severity } from "./rules/checks/problem.js";
export type { HeadingInput, HeadingParts, HeadingType, RecordFormat, Segment };
export { formatField, MarcError, parseField };

export interface Heading extends HeadingParts {
  readonly display: string;
  readonly field: string;
  readonly segments: readonly Segment[];
  readonly type: HeadingType;
  /** What `buildHeading` takes to give this heading again, if anything does. */
  readonly parts: HeadingInput | undefined;
}

export interface DisplayOptions {
  /** What goes before a subdivision. `-` by default. */
  readonly dash?: string;
  readonly format?: RecordFormat;
}

/** A heading's display and parts, from field text or a field. Throws a `MarcError` for other text. */
export function readHeading(
  source: string | DataField,
  { dash, format = "AUTHORITY" }: DisplayOptions = {},
): Heading {
  const field = typeof source === "string" ? parseField(source) : source;
  if (!isDataField(field))
    throw new MarcError(`field ${field.tag} is a control field, not a heading`);
  const heading = headingOf(field, { format });
  const { segments } = heading;
  return {
    display: displayHeading(heading, dash),
    field: formatField(field),
    segments: segments.map(({ kind, code, text }) => ({ kind, code, text })),
    type: typeOfHeading(field),
    parts: inputOf(heading),
    ...partsOf(heading),
  };
}

/** A coded and punctuated heading from its parts. Throws a `MarcError` if they make none. */
export function buildHeading(input: HeadingInput, options?: Pick<DisplayOptions, "dash">): Heading {
  return readHeading(buildField(input), options);
}

/** The coded heading that a displayed one stands for. Undefined if that cannot be told. */
export function parseHeading(
  text: string,
  options?: Pick<DisplayOptions, "dash">,
): Heading | undefined {
  const field = parseDisplay(text);
  return field && readHeading(field, options);
}
