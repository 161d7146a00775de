import type { DataField } from "../../../marc/record.js";
import { buildField } from "../../headings/building/build.js";
import type { HeadingInput } from "../../headings/building/input.js";
import type { Heading } from "../../headings/heading.js";
import { headingOf } from "../../headings/heading.js";
import { parseDisplay } from "../../headings/parsing/parse.js";
import { underBodyIfLikely } from "../../meeting/naming.js";
import { ordinalIn, ordinalLike } from "../../meeting/ordinals.js";
import { WRAPPERS } from "../../meeting/vocabulary.js";
import type { Citation } from "../reading/citation.js";
import { readCitation } from "../reading/citation.js";
import { type NameInText, namesIn } from "../reading/names.js";
import { tokenize } from "../reading/tokens.js";
import { withoutShouting } from "./capitals.js";
import { type Name, type PageReading, type Readings, readPage } from "./reading.js";
import { shortCitation } from "./short-citation.js";
import { possibleTowns, type Towns } from "./venue.js";

export interface Proposal {
  readonly heading: Heading;
  readonly acronym?: string;
  /** For a 670. */
  readonly citation?: string;
  readonly doubts: readonly Doubt[];
}

export interface Doubt {
  readonly part: "NAME" | "NUMBER" | "DATE" | "PLACE";
  readonly isGuessed: boolean;
  /** The heading with each other reading of that part. */
  readonly readings: readonly { readonly text: string; readonly heading: Heading }[];
}

/** How the file writes the headings of a series. */
export interface KnownSeries {
  readonly name: Omit<HeadingInput, "number" | "dates" | "places">;
  /** The number of one of its meetings. */
  readonly number: string | undefined;
}

const MAX_READINGS = 4;

/** A draft in the making. Between its steps, the file can be asked what it knows of the text's words. */
export class Drafting {
  readonly #text: string;
  readonly #citation: Citation;
  readonly #displayed: DataField | undefined;
  readonly #names: readonly NameInText[];
  #page: PageReading | undefined;

  /** `text` is a title page, a citation or a displayed heading. */
  constructor(text: string) {
    const displayed = /\n/.test(text.trim()) ? undefined : parseDisplay(text);
    this.#text = text;
    this.#citation = readCitation(withoutShouting(text));
    this.#displayed = displayed && isHeading(displayed, this.#citation) ? displayed : undefined;
    this.#names = this.#displayed ? [] : namesIn(this.#citation);
  }

  /** As keys. */
  possibleTowns(): string[] {
    return this.#names[0] ? possibleTowns(this.#citation, this.#names[0]) : [];
  }

  /** Reads the text with those that are towns, and gives the names that its series may have. */
  readWith(towns: Towns): string[] {
    const [first, ...others] = this.#names;
    this.#page = first && readPage(this.#citation, [first, ...others], towns, this.#text);
    return distinct(this.#page?.name.likeliest.map(displayOf) ?? [], String);
  }

  propose(language: string, series?: KnownSeries): Proposal | undefined {
    if (this.#displayed)
      return { heading: headingOf(underBodyIfLikely(this.#displayed)), doubts: [] };
    const [page, [first]] = [this.#page, this.#names];
    if (!page || !first) return undefined;
    return {
      ...draftOf(page, series, language),
      acronym: page.acronym,
      citation: shortCitation(this.#citation, first.span, page.date.values[0]),
    };
  }
}

/** A draft from the text alone. */
export function proposeHeading(text: string, language: string): Proposal | undefined {
  const drafting = new Drafting(text);
  drafting.readWith(new Set());
  return drafting.propose(language);
}

function draftOf(
  page: PageReading,
  series: KnownSeries | undefined,
  language: string,
): Pick<Proposal, "heading" | "doubts"> {
  const numbered = (number: number): string =>
    series?.number ? ordinalLike(series.number, number) : ordinalIn(language, number);
  const choices = [
    choicesOf(
      "NAME",
      series ? { values: [series.name, ...page.name.values], isGuessed: false } : page.name,
      (name) => [displayOf(name), name],
    ),
    choicesOf("NUMBER", page.number, (value) => [numbered(value), { number: numbered(value) }]),
    choicesOf("DATE", page.date, (date) => [date, { dates: [date] }]),
    choicesOf("PLACE", page.place, (place) => [place, { places: [place] }]),
  ];
  const build = (part?: Doubt["part"], other?: Partial<HeadingInput>): Heading => {
    const inputs = choices.map((one) => (one.part === part ? other : one.options[0]?.[1]));
    return headingOf(buildField(Object.assign({}, ...inputs)));
  };
  const doubts = choices.map(({ part, isGuessed, options }) => ({
    part,
    isGuessed,
    readings: options.slice(1).map(([text, input]) => ({ text, heading: build(part, input) })),
  }));
  return {
    heading: build(),
    doubts: doubts.filter(({ isGuessed, readings }) => isGuessed || readings.length > 0),
  };
}

type Option = [text: string, input: Partial<HeadingInput>];

function choicesOf<T>(
  part: Doubt["part"],
  { values, isGuessed }: Readings<T>,
  optionOf: (value: T) => Option,
): Pick<Doubt, "part" | "isGuessed"> & { options: Option[] } {
  const options = distinct(values.map(optionOf), ([text]) => text.toLowerCase());
  return { part, isGuessed, options: options.slice(0, MAX_READINGS) };
}

function distinct<T>(values: readonly T[], keyOf: (value: T) => string): T[] {
  const keys = values.map(keyOf);
  return values.filter((_, at) => keys.indexOf(keys[at] as string) === at);
}

function displayOf({ body, name }: Name | KnownSeries["name"]): string {
  return body ? `${body}. ${name}` : name;
}

/** A reference has a year in parentheses too, but after its authors, and it says what kind of publication it is. */
function isHeading({ subfields }: DataField, citation: Citation): boolean {
  const titleAt = subfields.findIndex(({ code }) => code === "t");
  const name = subfields
    .slice(0, titleAt < 0 ? undefined : titleAt)
    .map(({ value }) => value)
    .join(" ");
  const isReference =
    /, (?:\p{Lu}\. ?)+\(\d{4}\)/u.test(name) ||
    tokenize(name).some(({ key }, at) =>
      at === 0 ? WRAPPERS.has(key) : /^proc(?:eedings)?$/.test(key),
    );
  const isQualified = subfields.some(({ value }) => /^[(（].*[:;.]$|^\(\d{4}\)/.test(value));
  return !isReference && (isQualified || isOnlyAName(citation));
}

function isOnlyAName({ tokens, ofPlace, acronyms }: Citation): boolean {
  return (
    ofPlace.size + acronyms.length === 0 &&
    tokens.every(
      ({ kind, before }) => kind !== "NUMERAL" && kind !== "WRAPPER" && !/ [:=/] /.test(before),
    )
  );
}
