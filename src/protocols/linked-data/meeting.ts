import type { Authority } from "../../operations/authorities/records.js";
import { loadSeries } from "../../operations/family/series.js";
import { uriOf } from "../../operations/session/ids.js";
import type { Session } from "../../operations/session/session.js";
import { meetingOf } from "../../rules/citations/candidate-meeting.js";
import { membershipOfRecord } from "../../rules/family/series.js";
import { isSubdivision } from "../../rules/fields/elements.js";
import type { Heading } from "../../rules/headings/heading.js";
import { typeOfHeading } from "../../rules/headings/heading-type.js";
import { partsOf } from "../../rules/headings/parts.js";
import type { Term } from "../../rules/links/details.js";
import { detailsOf } from "../../rules/links/details.js";
import { seeFromReferences } from "../../rules/links/references.js";
import { listIdentifiers } from "../../rules/records/listed-identifiers.js";
import type { PrefixedName, Resource } from "./graph.js";
import { resourcesAt } from "./graph.js";
import { labelOfName } from "./names.js";

/** These name the meeting itself, and not a record about it. */
const NAMES_THE_THING = /^https?:\/\/(?:www\.)?(?:wikidata|viaf|isni)\.org\//;

function meetingUriOf(baseUrl: string, id: number): string {
  return `${uriOf(baseUrl, id)}#meeting`;
}

/** What the record is about, as opposed to the record: in MADS/RDF, and for a meeting in schema.org too. */
export async function describeMeeting(
  session: Session,
  authority: Authority,
  heading: Heading,
): Promise<Resource> {
  const { id, record } = authority;
  const details = detailsOf(record);
  const labelled = (terms: readonly Term[], ...types: PrefixedName[]): Resource[] =>
    terms.map(({ text, uri }) => ({
      ...resourcesAt(uri)[0],
      "@type": types,
      "rdfs:label": [text.EN],
    }));
  const isMeeting = typeOfHeading(heading.field) === "MEETING";
  const isWhole =
    isMeeting &&
    !heading.segments.some((segment) => segment.kind === "TITLE" || isSubdivision(segment));
  const event =
    isWhole && membershipOfRecord(authority)?.kind !== "PART"
      ? await describeEvent(session, authority, heading)
      : {};
  return {
    "@id": meetingUriOf(session.baseUrl, id),
    ...event,
    "@type": [
      "madsrdf:RWO",
      ...(isWhole ? ["bf:Meeting" as const] : []),
      ...(event["@type"] ?? []),
    ],
    "rdfs:label": [labelOfName(heading)],
    "madsrdf:isIdentifiedByAuthority": resourcesAt(uriOf(session.baseUrl, id)),
    "madsrdf:activityStartDate": present(details.startDate),
    "madsrdf:activityEndDate": present(details.endDate),
    "madsrdf:entityDescriptor": labelled(details.types),
    "madsrdf:associatedLocale": labelled(details.places, "madsrdf:Geographic"),
    "madsrdf:fieldOfActivity": labelled(details.fields, "skos:Concept"),
    "madsrdf:associatedLanguage": labelled(details.languages),
    "madsrdf:hasAffiliation": labelled(details.bodies, "madsrdf:Organization").map(
      (body): Resource => ({ "@type": ["madsrdf:Affiliation"], "madsrdf:organization": [body] }),
    ),
  };
}

async function describeEvent(
  session: Session,
  authority: Authority,
  heading: Heading,
): Promise<Resource> {
  const { record, controlNumber } = authority;
  const { startDate, endDate, places, bodies, links } = detailsOf(record);
  const { isSeries, years } = meetingOf(record);
  const isOngoing =
    isSeries ||
    (membershipOfRecord(authority)?.kind === "SERIES" &&
      !years &&
      !/\d{4}/.test(labelOfName(heading)));
  const series = await loadSeries(session, authority);
  const named = (type: PrefixedName, names: readonly string[]): Resource[] =>
    names.map((name) => ({ "@type": [type], "schema:name": [name] }));
  const inHeading = partsOf(heading).places;
  const uris = listIdentifiers(record, controlNumber).flatMap(({ uri = "", isCancelled }) =>
    isCancelled ? [] : uri,
  );
  return {
    "@type": [isOngoing ? "schema:EventSeries" : "schema:Event"],
    "schema:name": [labelOfName(heading)],
    "schema:alternateName": seeFromReferences(authority, false).map((variant) =>
      labelOfName(variant.heading),
    ),
    "schema:startDate": present(startDate ?? years?.[0].toString().padStart(4, "0")),
    "schema:endDate": present(
      endDate ?? (isOngoing ? undefined : years?.[1].toString().padStart(4, "0")),
    ),
    "schema:location": named(
      "schema:Place",
      inHeading.length > 0 ? inHeading : places.map(({ text }) => text.EN),
    ),
    "schema:organizer": named(
      "schema:Organization",
      bodies.map(({ text }) => text.EN),
    ),
    "schema:url": resourcesAt(...links.map(({ uri }) => uri)),
    "schema:sameAs": resourcesAt(...uris.filter((uri) => NAMES_THE_THING.test(uri))),
    "schema:superEvent": resourcesAt(series && meetingUriOf(session.baseUrl, series.id)),
  };
}

function present(text: string | undefined): string[] {
  return text === undefined ? [] : [text];
}
