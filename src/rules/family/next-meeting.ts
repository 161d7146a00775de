import type { DataField, MarcRecord } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { buildField } from "../headings/building/build.js";
import type { InputParts } from "../headings/building/take-apart.js";
import { inputOf } from "../headings/building/take-apart.js";
import { mainHeading } from "../records/authority.js";
import { numberOf, yearsOf } from "../search/searchable.js";

/** A meeting's number as catalogues in that language write it. The language is a MARC code. */
export function ordinalIn(language: string, number: number): string {
  if (language === "fre") return number === 1 ? "1er" : `${number}e`;
  if (language === "ger") return `${number}.`;
  if (language !== "eng") return String(number);
  const ending = { one: "st", two: "nd", few: "rd" }[
    new Intl.PluralRules("en", { type: "ordinal" }).select(number) as string
  ];
  return `${number}${ending ?? "th"}`;
}

/**
 * A guess at the heading after the last of `meetings`, which are in order: the next number, and a year
 * as far on as the last two were apart. The place stays only if it was the same both times.
 */
export function nextHeadingAfter(meetings: readonly MarcRecord[]): DataField | undefined {
  const [last, earlier] = meetings.slice(-2).reverse().map(summaryOf);
  if (!last?.parts) return undefined;
  const { parts, year, number } = last;
  const meetingsApart =
    number && earlier?.number && number > earlier.number ? number - earlier.number : 1;
  const yearsApart = year && earlier?.year ? Math.round((year - earlier.year) / meetingsApart) : 1;
  const own = parts.units.at(-1) ?? parts;
  const earlierPlaces = (earlier?.parts?.units.at(-1) ?? earlier?.parts)?.places;
  Object.assign(own, {
    number: own.number && number ? writtenLike(own.number, number + 1) : undefined,
    dates: year ? [String(year + yearsApart)] : [],
    places: earlierPlaces?.join() === own.places.join() ? own.places : [],
    remarks: [],
  });
  return buildField({
    ...parts,
    jurisdiction: undefined,
    style: parts.style === "PRE_AACR2" ? "CURRENT" : parts.style,
  });
}

function summaryOf(record: MarcRecord): { parts?: InputParts; year?: number; number?: number } {
  const heading = mainHeading(record);
  return {
    parts: heading && inputOf(heading),
    year: yearsOf(record)?.[0],
    number: heading && numberOf(elementsOf(heading.field)),
  };
}

function writtenLike(model: string, number: number): string {
  if (/\d(?:st|nd|rd|th|d)$/.test(model)) return ordinalIn("eng", number);
  if (/\d(?:er|re|ère)$/.test(model)) return ordinalIn("fre", number);
  return /\d/.test(model) ? model.replace(/\d+/, String(number)) : String(number);
}
