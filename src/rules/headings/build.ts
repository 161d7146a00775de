import { MarcError } from "../../marc/errors.js";
import type { DataField, Subfield } from "../../marc/record.js";
import { elementsOf } from "./elements.js";
import { bareText } from "./marks.js";
import type { Subdivision, SubdivisionKind } from "./parts.js";
import { punctuateHeading, withTexts } from "./punctuate.js";
import { supplyPunctuation } from "./supply-punctuation.js";

export type TitlePartKind = keyof typeof TITLE_PART_CODES;

export interface HeadingInput {
  readonly name: string;
  /** 111, 411 or 511. `AUTHORIZED` by default. */
  readonly role?: keyof typeof TAGS | null;
  /** Whether the name starts with a surname: "Smith (David Nichol) Memorial Seminar". */
  readonly isInverted?: boolean | null;
  /** The place that older rules put before the name. Only a variant may have one. */
  readonly jurisdiction?: string | null;
  readonly number?: string | null;
  readonly dates?: readonly string[] | null;
  readonly places?: readonly string[] | null;
  readonly subordinateUnits?: readonly string[] | null;
  /** Whether the number, dates and places are those of the last unit's meeting. */
  readonly qualifiesLastUnit?: boolean | null;
  readonly title?: string | null;
  readonly titleParts?: readonly { readonly kind: TitlePartKind; readonly text: string }[] | null;
  readonly subdivisions?: readonly Subdivision[] | null;
}

const TAGS = { AUTHORIZED: "111", VARIANT: "411", RELATED: "511" } as const;

const TITLE_PART_CODES = {
  PART_NUMBER: "n",
  PART_NAME: "p",
  TREATY_DATE: "d",
  WORK_DATE: "f",
  LANGUAGE: "l",
  FORM_SUBHEADING: "k",
  MEDIUM: "h",
  VERSION: "s",
} as const;

const SUBDIVISION_CODES: Readonly<Record<SubdivisionKind, string>> = {
  FORM: "v",
  GENERAL: "x",
  CHRONOLOGICAL: "y",
  GEOGRAPHIC: "z",
};

/** Codes and punctuates a heading. Blank parts are left out. Throws a `MarcError` for bad input. */
export function buildField(input: HeadingInput): DataField {
  const hasJurisdiction = coded("a", input.jurisdiction).length > 0;
  checkInput(input, hasJurisdiction);
  const qualifier = [
    ...coded("n", input.number),
    ...coded("d", ...(input.dates ?? [])),
    ...coded("c", ...(input.places ?? [])),
  ];
  const units = coded("e", ...(input.subordinateUnits ?? []));
  const field = {
    tag: TAGS[input.role ?? "AUTHORIZED"],
    indicator1: hasJurisdiction ? "1" : input.isInverted ? "0" : "2",
    indicator2: " ",
    subfields: [
      ...coded("a", input.jurisdiction),
      ...coded(hasJurisdiction ? "q" : "a", input.name),
      ...(input.qualifiesLastUnit ? [...units, ...qualifier] : [...qualifier, ...units]),
      ...coded("t", input.title),
      ...(input.titleParts ?? []).flatMap(({ kind, text }) => coded(TITLE_PART_CODES[kind], text)),
      ...(input.subdivisions ?? []).flatMap(({ kind, text }) =>
        coded(SUBDIVISION_CODES[kind], text),
      ),
    ],
  };
  // Stripped first, so that a stray comma in the input is not taken for the style before AACR2.
  const bare = elementsOf(field).map((element) => ({
    ...element,
    text: bareText(element) || element.text,
  }));
  return punctuateHeading(withTexts(field, supplyPunctuation(bare)));
}

function checkInput(input: HeadingInput, hasJurisdiction: boolean): void {
  if (coded("a", input.name).length === 0) throw new MarcError('"name" must not be empty');
  if (hasJurisdiction && input.role !== "VARIANT") {
    throw new MarcError('only a variant may start with a "jurisdiction": set "role" to VARIANT');
  }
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
