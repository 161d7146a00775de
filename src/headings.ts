// `vedette/headings`: the rules for meeting names, with no database code and no Node built-ins.

import { MarcError } from "./marc/errors.js";
import { formatField, parseField } from "./marc/field-text.js";
import { type DataField, isDataField } from "./marc/record.js";

export { checkRecord } from "./rules/checks/check-record.js";

import { buildField, type HeadingInput } from "./rules/headings/build.js";
import type { RecordFormat } from "./rules/headings/field-context.js";
import { displayHeading, headingOf, type Segment } from "./rules/headings/heading.js";
import { type HeadingParts, partsOf } from "./rules/headings/parts.js";

export type { ControlField, DataField, Field, MarcRecord, Subfield } from "./marc/record.js";
export { type FieldReport, inspectField } from "./rules/checks/inspect-field.js";
export type { Problem, ProblemCode, Severity } from "./rules/checks/problem.js";
export type { HeadingInput, HeadingParts, RecordFormat, Segment };
export { formatField, MarcError, parseField };

export interface Heading extends HeadingParts {
  readonly display: string;
  readonly field: string;
  readonly segments: readonly Segment[];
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
    ...partsOf(heading),
  };
}

/** A coded and punctuated heading from its parts. Throws a `MarcError` if they make none. */
export function buildHeading(input: HeadingInput, options?: Pick<DisplayOptions, "dash">): Heading {
  return readHeading(buildField(input), options);
}
