import { MarcError, quote } from "../../marc/errors.js";
import { formatField, parseField } from "../../marc/field-text.js";
import { type DataField, dataFields, isDataField, type MarcRecord } from "../../marc/record.js";
import {
  punctuateGovernmentNumber,
  schemeOfCode,
} from "../government-numbers/government-number.js";
import { buildField, coded, type HeadingInput } from "../headings/build.js";
import { RELATIONS, type Relation } from "../links/relations.js";
import { STANDARD_THESAURI } from "../links/thesauri.js";
import { mainField } from "../records/authority.js";
import {
  dataField,
  withFieldReplaced,
  withFields,
  withoutBrokenLinkage,
  withoutFields,
} from "./fields.js";

type Maybe<T> = T | null | undefined;

export interface SeeAlsoInput {
  readonly heading: HeadingInput;
  readonly relation?: Maybe<Relation>;
  readonly designator?: Maybe<string>;
  readonly identifier?: Maybe<string>;
}

export interface EquivalentInput {
  readonly heading: HeadingInput;
  readonly thesaurus?: Maybe<string>;
  readonly identifier?: Maybe<string>;
}

export interface GovernmentNumberInput {
  readonly scheme: string;
  readonly number: string;
  readonly lastNumber?: Maybe<string>;
  readonly explanation?: Maybe<string>;
}

/** Changes to a record in words that need no MARC. What they do not mention is left as it is. */
export interface StructuredChanges {
  readonly heading?: Maybe<HeadingInput>;
  readonly variants?: Maybe<readonly HeadingInput[]>;
  readonly seeAlso?: Maybe<readonly SeeAlsoInput[]>;
  readonly equivalents?: Maybe<readonly EquivalentInput[]>;
  readonly governmentNumbers?: Maybe<readonly GovernmentNumberInput[]>;
  readonly removeFields?: Maybe<readonly string[]>;
}

/** Input that cannot be made into MARC, with the path to it, such as `variants[2]`. */
export class InputError extends MarcError {
  readonly path: string;

  constructor(path: string, message: string) {
    super(message);
    this.path = path;
  }
}

export function applyChanges(original: MarcRecord, changes: StructuredChanges): MarcRecord {
  const gone = each("removeFields", changes.removeFields, (text) => fieldWritten(text, original));
  const heading = each("heading", changes.heading && [changes.heading], (input) =>
    buildField({ ...input, role: "AUTHORIZED" }),
  );
  const added = [
    ...each("variants", changes.variants, (input) => buildField({ ...input, role: "VARIANT" })),
    ...each("seeAlso", changes.seeAlso, seeAlsoField),
    ...each("equivalents", changes.equivalents, equivalentField),
    ...each("governmentNumbers", changes.governmentNumbers, governmentNumberField),
  ];
  const main = mainField(original);
  const loosened = withoutBrokenLinkage(original, heading[0] && main ? [...gone, main] : gone);
  const renamed = heading[0] ? withFieldReplaced(loosened, main, heading[0]) : loosened;
  const kept = withoutFields(renamed, (field) => gone.includes(field));
  const present = new Set(dataFields(kept).map(formatField));
  return withFields(
    kept,
    added.filter((field) => !present.has(formatField(field)) && present.add(formatField(field))),
  );
}

function each<Input>(
  name: string,
  inputs: Maybe<readonly Input[]>,
  toField: (input: Input) => DataField,
): DataField[] {
  return (inputs ?? []).map((input, at) => {
    try {
      return toField(input);
    } catch (error) {
      if (!(error instanceof MarcError)) throw error;
      throw new InputError(name === "heading" ? name : `${name}[${at}]`, error.message);
    }
  });
}

function fieldWritten(text: string, record: MarcRecord): DataField {
  const wanted = parseField(text);
  const spelling = (field: DataField): string =>
    formatField(parseField(formatField(field)) as DataField).normalize();
  const found =
    isDataField(wanted) && dataFields(record).find((field) => spelling(field) === spelling(wanted));
  if (found) return found;
  throw new MarcError(`the record has no field ${quote(text)}`);
}

function seeAlsoField({ heading, relation, designator, identifier }: SeeAlsoInput): DataField {
  const { code, designators = [] } = RELATIONS[relation ?? "RELATED"];
  if (relation && relation !== "RELATED" && !code && designators.length === 0) {
    throw new MarcError(`MARC has no code for ${relation}; put the link in the other record`);
  }
  const terms = coded("i", designator ?? (code ? undefined : designators[0]));
  const field = buildField({ ...heading, role: "RELATED" });
  return dataField("511", `${field.indicator1} `, [
    ...coded("w", code ?? (terms.length > 0 ? "r" : undefined)),
    ...terms.map(({ value }) => ({ code: "i", value: value.replace(/ ?:?$/, ":") })),
    ...field.subfields,
    ...coded("0", identifier),
  ]);
}

function equivalentField({ heading, thesaurus, identifier }: EquivalentInput): DataField {
  const code = thesaurus?.trim().toLowerCase() || undefined;
  const indicator = STANDARD_THESAURI.find((standard) => standard.code === code)?.indicator ?? "7";
  const field = buildField({ ...heading, role: "RELATED" });
  return dataField("711", field.indicator1 + indicator, [
    ...field.subfields,
    ...coded("0", identifier),
    ...(indicator === "7" ? coded("2", code) : []),
  ]);
}

function governmentNumberField({
  scheme,
  number,
  lastNumber,
  explanation,
}: GovernmentNumberInput): DataField {
  const { indicator, code } = schemeOfCode(scheme.trim().toLowerCase());
  return punctuateGovernmentNumber(
    dataField("087", `${indicator} `, [
      ...coded("a", number),
      ...coded("b", lastNumber),
      ...coded("c", explanation),
      ...(indicator === " " ? coded("2", code) : []),
    ]),
  );
}
