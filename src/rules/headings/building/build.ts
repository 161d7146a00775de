import { MarcError } from "../../../marc/errors.js";
import type { DataField, Subfield } from "../../../marc/record.js";
import { elementsOf } from "../../fields/elements.js";
import type { Entry } from "../../meeting/naming.js";
import { tagFor } from "../../meeting/naming.js";
import { bareText } from "../marks.js";
import type { SubdivisionKind } from "../parts.js";
import { punctuateHeading, withTexts } from "../punctuate.js";
import { supplyCommas, supplyPunctuation } from "../supply-punctuation.js";
import type { HeadingInput, HeadingStyle, QualifiedName } from "./input.js";
import { GROUPS_OF_ROLES, TITLE_PART_CODES } from "./input.js";
import { withQualifierMarks } from "./national-marks.js";

const SUBDIVISION_CODES: Readonly<Record<SubdivisionKind, string>> = {
  FORM: "v",
  GENERAL: "x",
  CHRONOLOGICAL: "y",
  GEOGRAPHIC: "z",
};

/** Codes and punctuates a heading. Blank parts are left out. Throws a `MarcError` for bad input. */
export function buildField(input: HeadingInput, given?: Entry): DataField {
  const hasJurisdiction = coded("a", input.jurisdiction).length > 0;
  const body = coded("a", input.body);
  checkInput(input, hasJurisdiction, body.length > 0);
  const entry = body.length > 0 ? "BODY" : (given ?? "OWN_NAME");
  const [unitCode, relatorCode] = entry === "BODY" ? ["b", "e"] : ["e", "j"];
  const style = input.style ?? "CURRENT";
  const qualifier = qualifierOf(input, style);
  const units = [
    ...coded(unitCode, ...(input.subordinateUnits ?? [])),
    ...(input.units ?? []).flatMap((unit) => [
      ...coded(unitCode, unit.name),
      ...coded("g", ...(unit.additions ?? [])),
      ...qualifierOf(unit, style),
    ]),
  ];
  const field = {
    tag: tagFor(GROUPS_OF_ROLES[input.role ?? "AUTHORIZED"], entry),
    indicator1: hasJurisdiction || input.isGovernment ? "1" : input.isInverted ? "0" : "2",
    indicator2: " ",
    subfields: [
      ...coded("a", input.jurisdiction),
      ...body,
      ...coded("g", ...(input.bodyAdditions ?? [])),
      ...coded("b", ...(input.bodyUnits ?? [])),
      ...coded(hasJurisdiction ? "q" : body.length > 0 ? "b" : "a", input.name),
      ...coded("g", ...(input.additions ?? [])),
      ...(input.qualifiesLastUnit ? [...units, ...qualifier] : [...qualifier, ...units]),
      ...coded(relatorCode, ...(input.relators ?? [])),
      ...coded("t", input.title),
      ...(input.titleParts ?? []).flatMap(({ kind, text }) => coded(TITLE_PART_CODES[kind], text)),
      ...(input.subdivisions ?? []).flatMap(({ kind, text }) =>
        coded(SUBDIVISION_CODES[kind], text),
      ),
    ],
  };
  const built = inStyle(field, style);
  return style === "CURRENT" && input.qualifierMarks
    ? withQualifierMarks(built, input.qualifierMarks)
    : built;
}

function qualifierOf(
  { number, dates, places, remarks }: QualifiedName,
  style: HeadingStyle,
): Subfield[] {
  const [when, where] = [coded("d", ...(dates ?? [])), coded("c", ...(places ?? []))];
  return [
    ...coded("n", number),
    ...(style === "PRE_AACR2" ? [...where, ...when] : [...when, ...where]),
    ...coded("g", ...(remarks ?? [])),
  ];
}

function inStyle(field: DataField, style: HeadingStyle): DataField {
  // Stripped first, so that a stray comma in the input is not taken for the style before AACR2.
  const bare = elementsOf(field).map(({ isSecondQualifier: _, ...element }) => ({
    ...element,
    text: bareText(element) || element.text,
  }));
  if (style === "UNPUNCTUATED") return withTexts(field, bare);
  const marked = style === "PRE_AACR2" ? supplyCommas(bare) : supplyPunctuation(bare);
  return punctuateHeading(withTexts(field, marked));
}

function checkInput(input: HeadingInput, hasJurisdiction: boolean, hasBody: boolean): void {
  if (hasBody && hasJurisdiction)
    throw new MarcError('give a "body" or a "jurisdiction", not both');
  const ofBody = coded("b", ...(input.bodyAdditions ?? []), ...(input.bodyUnits ?? []));
  if (!hasBody && (input.isGovernment || ofBody.length > 0))
    throw new MarcError('"bodyAdditions", "bodyUnits" and "isGovernment" need a "body"');
  if (coded("a", input.name).length === 0) throw new MarcError('"name" must not be empty');
  if (hasJurisdiction && input.role !== "VARIANT" && input.style !== "PRE_AACR2") {
    throw new MarcError('only a variant may start with a "jurisdiction": set "role" to VARIANT');
  }
  if (input.units?.length && (input.subordinateUnits?.length || input.qualifiesLastUnit))
    throw new MarcError('"units" takes the place of "subordinateUnits" and "qualifiesLastUnit"');
  if (input.units?.some((unit) => coded("e", unit.name).length === 0))
    throw new MarcError('each of "units" needs a "name"');
  const kinds = (input.titleParts ?? []).filter(({ text }) => text.trim()).map(({ kind }) => kind);
  if (kinds.length > 0 && coded("t", input.title).length === 0) {
    throw new MarcError('"titleParts" need a "title"');
  }
  for (const kind of ["WORK_DATE", "LANGUAGE", "MEDIUM"] as const) {
    if (kinds.indexOf(kind) !== kinds.lastIndexOf(kind)) {
      throw new MarcError(`"titleParts" may have only one ${kind}`);
    }
  }
}

/** Subfields for the texts that are not blank, each on one line. */
export function coded(code: string, ...texts: (string | null | undefined)[]): Subfield[] {
  return texts
    .map((text) =>
      (text ?? "")
        .replace(/\p{Cs}/gu, "\ufffd")
        .replace(/[\s\x00-\x1f]+/g, (run) => (run === "\u00a0" ? run : " "))
        .trim(),
    )
    .filter((value) => value !== "")
    .map((value) => ({ code, value }));
}
