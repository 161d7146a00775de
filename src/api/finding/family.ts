import { inSeriesOrder, linkedInFamily, membershipOfRecord } from "../../rules/family/series.js";
import { keyText } from "../../rules/headings/heading.js";
import { seeAlsoReferences } from "../../rules/links/references.js";
import { isAuthorized, mainField } from "../../rules/records/authority.js";
import { agencyOf } from "../../rules/records/identity.js";
import { matchKey } from "../../rules/text/keys.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Context } from "../context.js";

/** The record for the ongoing meeting: by a link that says so, by name, or by a plain link. */
export async function seriesOf(
  authority: StoredRecord,
  context: Context,
): Promise<StoredRecord | undefined> {
  const place = membershipOfRecord(authority);
  if (!place || place.kind === "SERIES") return undefined;
  const [links, named] = await Promise.all([
    context.links.load(authority),
    context.headingsWithKey.load(place.seriesKey),
  ]);
  const { stated, plain } = linkedInFamily(seeAlsoReferences(authority, links, true), "SERIES");
  const namesakes = named
    .filter(({ role }) => role === "HEADING")
    .map((heading) => heading.authority);
  return [...stated, ...ownAgencyFirst(namesakes, authority), ...plain].find(
    (one) =>
      isAuthorized(one.record) &&
      one.id !== authority.id &&
      membershipOfRecord(one)?.kind === "SERIES",
  );
}

/** The single meetings of the series that a record is, or is in. */
export async function occurrencesOf(
  authority: StoredRecord,
  context: Context,
): Promise<StoredRecord[]> {
  const place = membershipOfRecord(authority);
  if (!place) return [];
  const series = place.kind === "SERIES" ? authority : await seriesOf(authority, context);
  const keys = new Set([
    place.seriesKey,
    (series && membershipOfRecord(series)?.seriesKey) ?? place.seriesKey,
  ]);
  const [links, named] = await Promise.all([
    series ? context.links.load(series) : [],
    Promise.all([...keys].map((key) => context.headingsInSeries.load(key))),
  ]);
  const { stated, plain } = linkedInFamily(
    series ? seeAlsoReferences(series, links, true) : [],
    "OCCURRENCE",
  );
  const all = [...named.flat().map((heading) => heading.authority), ...stated, ...plain].filter(
    ({ record }) => isAuthorized(record),
  );

  // A meeting that two agencies have described is still one meeting.
  const byName = new Map<string, StoredRecord>();
  for (const meeting of ownAgencyFirst(all, authority)) {
    const field = mainField(meeting.record);
    const name = field ? matchKey(keyText(field)) : "";
    if (!byName.has(name) || meeting.id === authority.id) byName.set(name, meeting);
  }
  return inSeriesOrder([...byName.values()]);
}

function ownAgencyFirst(others: readonly StoredRecord[], { record }: StoredRecord): StoredRecord[] {
  const own = agencyOf(record);
  const isOwn = (other: StoredRecord): boolean => agencyOf(other.record) === own;
  return [...others.filter(isOwn), ...others.filter((other) => !isOwn(other))];
}
