import type { DataField, MarcRecord } from "../../marc/record.js";
import { buildField } from "../headings/building/build.js";
import type { InputParts } from "../headings/building/take-apart.js";
import { inputOf } from "../headings/building/take-apart.js";
import { meetingOf } from "../meeting/meeting.js";
import type { Entry } from "../meeting/naming.js";
import { entryOf } from "../meeting/naming.js";
import { ordinalLike } from "../meeting/ordinals.js";
import { mainHeading } from "../records/authority.js";

/**
 * A guess at the heading after the last of `meetings`, which are in order: the next number, and a year
 * as far on as the last two were apart. The place stays only if it was the same both times.
 */
export function nextHeadingAfter(meetings: readonly MarcRecord[]): DataField | undefined {
  const [last, earlier] = meetings.slice(-2).reverse().map(summaryOf);
  if (!last?.parts) return undefined;
  const { parts, year, lastYear = 0, number } = last;
  const meetingsApart =
    number && earlier?.number && number > earlier.number ? number - earlier.number : 1;
  const yearsApart = year && earlier?.year ? Math.round((year - earlier.year) / meetingsApart) : 1;
  const own = parts.units.at(-1) ?? parts;
  const earlierPlaces = (earlier?.parts?.units.at(-1) ?? earlier?.parts)?.places;
  Object.assign(own, {
    number: own.number && number ? ordinalLike(own.number, number + 1) : undefined,
    dates: year ? [String(Math.max(year + yearsApart, lastYear > year ? lastYear + 1 : 0))] : [],
    places: earlierPlaces?.join() === own.places.join() ? own.places : [],
    remarks: [],
  });
  const style = parts.style === "PRE_AACR2" ? "CURRENT" : parts.style;
  return buildField({ ...parts, jurisdiction: undefined, style }, last.entry);
}

function summaryOf(record: MarcRecord): {
  parts?: InputParts;
  entry?: Entry;
  year?: number;
  lastYear?: number;
  number?: number;
} {
  const heading = mainHeading(record);
  const { years, number } = meetingOf(record);
  return {
    parts: heading && inputOf(heading),
    entry: heading && entryOf(heading.field),
    year: years?.[0],
    lastYear: years?.[1],
    number,
  };
}
