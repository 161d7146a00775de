import type { Phrase } from "../../languages/phrase.js";
import { MarcError, quote } from "../../marc/errors.js";
import { formatField, parseField } from "../../marc/field-text.js";
import { groupBy } from "../../marc/group-by.js";
import type { Field } from "../../marc/record.js";
import {
  controlValue,
  type DataField,
  dataFields,
  isDataField,
  type MarcRecord,
} from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { elementsOf } from "../fields/elements.js";
import { contextOf, omitsPunctuation } from "../fields/field-context.js";
import { mainField, mainFields } from "../fields/heading-fields.js";
import { buildField } from "../headings/building/build.js";
import type { HeadingInput, HeadingStyle } from "../headings/building/input.js";
import { qualifierMarksOf } from "../headings/building/national-marks.js";
import { styleOf } from "../headings/style.js";
import type { DetailsInput } from "./details.js";
import { withDetails } from "./details.js";
import {
  CONTINUED_NOTES,
  InputFault,
  withFields,
  withFieldsRemoved,
  withNoteContinued,
} from "./fields.js";
import type {
  EquivalentInput,
  GovernmentNumberInput,
  Maybe,
  NoteInput,
  SeeAlsoInput,
  SourceInput,
} from "./new-fields.js";
import {
  equivalentField,
  governmentNumberField,
  noteField,
  seeAlsoField,
  sourceField,
  typedField,
} from "./new-fields.js";
import { withHeading } from "./renaming/replace-heading.js";
import { buildBeside, buildInPlaceOf } from "./under-body.js";

/** Changes to a record in words that need no MARC. What they do not mention is left as it is. */
export interface StructuredChanges {
  readonly heading?: Maybe<HeadingInput>;
  /** For a record that has no heading yet, the heading that its own follows on. */
  readonly beside?: DataField;
  readonly variants?: Maybe<readonly HeadingInput[]>;
  readonly seeAlso?: Maybe<readonly SeeAlsoInput[]>;
  readonly equivalents?: Maybe<readonly EquivalentInput[]>;
  readonly governmentNumbers?: Maybe<readonly GovernmentNumberInput[]>;
  readonly sources?: Maybe<readonly SourceInput[]>;
  readonly notes?: Maybe<readonly NoteInput[]>;
  readonly details?: Maybe<DetailsInput>;
  readonly fields?: Maybe<readonly string[]>;
  readonly replaceFields?: Maybe<readonly { readonly field: string; readonly by: string }[]>;
  readonly removeFields?: Maybe<readonly string[]>;
}

/** Input that cannot be made into MARC, with the path to it, such as `variants[2]`. */
export class InputError extends MarcError {
  readonly path: string;
  readonly fault: Phrase | undefined;

  constructor(path: string, cause: MarcError) {
    super(cause.message);
    this.fault = cause instanceof InputFault ? cause.fault : undefined;
    this.path = path;
  }
}

export function applyChanges(original: MarcRecord, changes: StructuredChanges): MarcRecord {
  const [own, style] = [mainField(original), styleOfRecord(original)];
  const marks = mainFields(original).map((field) => qualifierMarksOf(elementsOf(field)))[0];
  const styled = (heading: HeadingInput): HeadingInput => ({
    ...heading,
    style: heading.style ?? style,
    qualifierMarks: heading.qualifierMarks ?? (heading.style ? undefined : marks),
  });
  const unclaimed = groupBy(
    changes.removeFields || changes.replaceFields ? dataFields(original) : [],
    spellingOf,
  );
  const gone = each("removeFields", changes.removeFields, (text) => claim(text, unclaimed)).flat();
  const replaced = new Map<Field, DataField>(
    each("replaceFields", changes.replaceFields, ({ field, by }) => {
      const [old] = claim(field, unclaimed);
      if (!old) throw new MarcError("that field is already removed or replaced");
      return [old, typedField(by)];
    }),
  );
  const added = [
    ...each("variants", changes.variants, (input) =>
      buildBeside(own, { ...styled(input), role: "VARIANT" }),
    ),
    ...each("seeAlso", changes.seeAlso, (input) =>
      seeAlsoField(input, buildBeside(own, { ...styled(input.heading), role: "RELATED" })),
    ),
    ...each("equivalents", changes.equivalents, (input) =>
      equivalentField(input, buildField({ ...styled(input.heading), role: "RELATED" })),
    ),
    ...each("governmentNumbers", changes.governmentNumbers, governmentNumberField),
    ...each("sources", changes.sources, sourceField),
    ...each("notes", changes.notes, noteField),
    ...each("fields", changes.fields, typedField),
  ];
  const { heading, details } = changes;
  const kept = withFieldsRemoved(
    { ...original, fields: original.fields.map((field) => replaced.get(field) ?? field) },
    gone,
  );
  const buildHeading = (input: HeadingInput): DataField =>
    changes.beside ? buildBeside(changes.beside, input) : buildInPlaceOf(mainField(kept), input);
  const renamed = heading
    ? madeAt("heading", () =>
        withHeading(kept, buildHeading({ ...styled(heading), role: "AUTHORIZED" })),
      )
    : kept;
  const detailed = details ? madeAt("details", () => withDetails(renamed, details)) : renamed;
  return withEachOnce(detailed, added);
}

/** A record that says it omits punctuation, or whose heading does, gets none in its new headings. */
export function styleOfRecord(record: MarcRecord): HeadingStyle {
  const [heading, context] = [mainField(record), contextOf(record)];
  const isBare = heading && styleOf(heading, elementsOf(heading), context) === "UNPUNCTUATED";
  const isOfGnd = controlValue(record, "003") === "DE-101";
  return omitsPunctuation(context) || isBare || isOfGnd ? "UNPUNCTUATED" : "CURRENT";
}

function withEachOnce(record: MarcRecord, added: readonly DataField[]): MarcRecord {
  const present = new Set(dataFields(record).map(formatField));
  const fresh = added.filter(
    (field) => !present.has(formatField(field)) && present.add(formatField(field)),
  );
  const isNote = ({ tag }: DataField): boolean => CONTINUED_NOTES.includes(tag);
  const others = fresh.filter((field) => !isNote(field));
  return fresh
    .filter(isNote)
    .reduce(
      (sum, note) => withNoteContinued(sum, note) ?? withFields(sum, [note]),
      others.length > 0 ? withFields(record, others) : record,
    );
}

function each<Input, Made>(
  name: string,
  inputs: Maybe<readonly Input[]>,
  make: (input: Input) => Made,
): Made[] {
  return (inputs ?? []).map((input, index) => madeAt(`${name}[${index}]`, () => make(input)));
}

export function madeAt<Made>(path: string, make: () => Made): Made {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    throw new InputError(path, error);
  }
}

/** Takes the field that is written so out of `unclaimed`. It gives none if all such are taken already. */
function claim(text: string, unclaimed: Map<string, DataField[]>): DataField[] {
  const wanted = parseField(text);
  const equal = isDataField(wanted) && unclaimed.get(spellingOf(wanted));
  if (equal) return equal.splice(0, 1);
  throw new MarcError(`the record has no field ${quote(text)}`);
}

function spellingOf(field: DataField): string {
  // A local tag with letters in it cannot be typed.
  if (!/^\d{3}$/.test(field.tag)) return "";
  return normalize(formatField(parseField(formatField(field)) as DataField));
}
