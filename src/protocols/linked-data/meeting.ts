import type { Authority } from "../../operations/authorities/records.js";
import { loadSeries } from "../../operations/family/series.js";
import { uriOf } from "../../operations/session/ids.js";
import type { Session } from "../../operations/session/session.js";
import { isSubdivision } from "../../rules/fields/elements.js";
import type { Heading } from "../../rules/headings/heading.js";
import type { Term } from "../../rules/links/details.js";
import { detailsOf, placeNamesOf } from "../../rules/links/details.js";
import { seeFromReferences } from "../../rules/links/references.js";
import { meetingOf } from "../../rules/meeting/meeting.js";
import { namesMeeting } from "../../rules/meeting/naming.js";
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
  const isMeeting =
    namesMeeting(heading.field) &&
    !heading.segments.some((segment) => segment.kind === "TITLE" || isSubdivision(segment));
  const event =
    isMeeting && meetingOf(record).isWhole ? await describeEvent(session, authority, heading) : {};
  return {
    "@id": meetingUriOf(session.baseUrl, id),
    ...event,
    "@type": [
      "madsrdf:RWO",
      ...(isMeeting ? ["bf:Meeting" as const] : []),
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
  const { startDate, endDate, bodies, links } = detailsOf(record);
  const { isSeries, years } = meetingOf(record);
  const series = await loadSeries(session, authority);
  const named = (type: PrefixedName, names: readonly string[]): Resource[] =>
    names.map((name) => ({ "@type": [type], "schema:name": [name] }));
  const uris = listIdentifiers(record, controlNumber).flatMap(({ uri = "", isCancelled }) =>
    isCancelled ? [] : uri,
  );
  return {
    "@type": [isSeries ? "schema:EventSeries" : "schema:Event"],
    "schema:name": [labelOfName(heading)],
    "schema:alternateName": seeFromReferences(authority, false).map((variant) =>
      labelOfName(variant.heading),
    ),
    "schema:startDate": present(startDate ?? years?.[0].toString().padStart(4, "0")),
    "schema:endDate": present(
      endDate ?? (isSeries ? undefined : years?.[1].toString().padStart(4, "0")),
    ),
    "schema:location": named("schema:Place", placeNamesOf(record)),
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
