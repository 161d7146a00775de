import type { DataField, MarcRecord, Subfield } from "../../marc/record.js";
import { dataFields } from "../../marc/record.js";
import { hasRelation } from "../fields/relation-codes.js";
import { displayText, displayValue } from "../text/display-text.js";

/** The GND's "Veranstaltungsdaten", and its dates of existence for a series. */
export function holdsGndDates(field: DataField): boolean {
  return field.tag === "548" && hasRelation(field, ["datv", "datb"]);
}

/** A record that was merged may have several 046. The end is never taken from one that has another start. */
export function codedDatesOf(
  record: MarcRecord,
): [start: Subfield | undefined, end: Subfield | undefined] {
  const find = ({ subfields }: DataField, codes: string): Subfield | undefined =>
    [...codes].flatMap((wanted) =>
      subfields.filter(({ code, value }) => code === wanted && value.trim()),
    )[0];
  const pairs = dataFields(record, "046").map((field) => ({
    start: find(field, "sq"),
    end: find(field, "tr"),
  }));
  const first = pairs.find(({ start }) => start);
  return [first?.start, first?.end ?? pairs.find(({ start, end }) => end && !start)?.end];
}

export function datesOf(record: MarcRecord): {
  startDate: string | undefined;
  endDate: string | undefined;
} {
  const [start, end] = codedDatesOf(record).map(
    (subfield) => subfield && displayText(subfield.value),
  );
  if (start ?? end) {
    const [from, to = end] = start?.split("/") ?? [];
    return { startDate: isoDate(from), endDate: isoDate(end ?? to) };
  }
  const field = dataFields(record, "548").find(holdsGndDates);
  const [from, to = from] = (field && displayValue(field, "a"))?.split(/\s*-\s*/) ?? [];
  return { startDate: fromGermanDate(from, to), endDate: fromGermanDate(to) };
}

/** 046 has `yyyymmdd` unless it says that it follows EDTF, which has hyphens. */
function isoDate(date: string | undefined): string | undefined {
  return (
    date
      ?.replace(/^(\d{4})(\d\d)(\d\d)?$/, (_, ...parts: string[]) =>
        parts.slice(0, 3).filter(Boolean).join("-"),
      )
      .replace(/^\.\.$/, "") || undefined
  );
}

/** "13.05.2015", "05.2015" or "2015". The start of "13.-15.05.2015" takes the rest from its end. */
function fromGermanDate(date = "", end = ""): string | undefined {
  const own = date.split(".").filter((part) => part !== "");
  const parts = date.endsWith(".") ? [...own, ...end.split(".").slice(own.length)] : own;
  const known = parts.reverse().filter((part) => !/^X+$/i.test(part));
  if (!known.every((part) => /^\d+$/.test(part))) return date;
  return known.map((part, at) => part.padStart(at === 0 ? 4 : 2, "0")).join("-") || undefined;
}
