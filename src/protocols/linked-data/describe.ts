import { subfieldValue } from "../../marc/record.js";
import {
  listEquivalents,
  listSuccessors,
  loadOwnSeeAlso,
} from "../../operations/authorities/links.js";
import type { Authority } from "../../operations/authorities/records.js";
import { Quota } from "../../operations/session/budget.js";
import { uriOf } from "../../operations/session/ids.js";
import type { Session } from "../../operations/session/session.js";
import type { Heading } from "../../rules/headings/heading.js";
import { otherScriptsOf } from "../../rules/headings/heading.js";
import type { EquivalentRelation } from "../../rules/links/equivalents.js";
import type { Citation } from "../../rules/links/notes.js";
import { citations, publicNotes } from "../../rules/links/notes.js";
import { currentHeadingOf, seeFromReferences } from "../../rules/links/references.js";
import { isDeleted, mainHeading } from "../../rules/records/authority.js";
import { listIdentifiers, readIdentifier } from "../../rules/records/listed-identifiers.js";
import { displayValues } from "../../rules/text/display-text.js";
import type { PrefixedName, Resource } from "./graph.js";
import { resourcesAt } from "./graph.js";
import { describeMeeting } from "./meeting.js";
import { describeName, labelOfName, marcKeyOf } from "./names.js";

/** By `$w/0` of a see-also, as the Library of Congress maps it: the property in MADS/RDF, and that in SKOS. */
const LINK_PROPERTIES: Readonly<Record<string, readonly PrefixedName[]>> = {
  a: ["madsrdf:hasEarlierEstablishedForm"],
  b: ["madsrdf:hasLaterEstablishedForm", "rdfs:seeAlso"],
  g: ["madsrdf:hasBroaderAuthority", "skos:broader"],
  h: ["madsrdf:hasNarrowerAuthority", "skos:narrower"],
  n: ["madsrdf:hasReciprocalAuthority", "skos:related"],
};
const OTHER_LINK: readonly PrefixedName[] = [
  "madsrdf:hasRelatedAuthority",
  "skos:semanticRelation",
];

const EQUIVALENT_PROPERTIES: Readonly<Record<EquivalentRelation, readonly PrefixedName[]>> = {
  EQUIVALENT: ["madsrdf:hasCloseExternalAuthority", "skos:closeMatch"],
  BROADER: ["madsrdf:hasBroaderExternalAuthority", "skos:broadMatch"],
  NARROWER: ["madsrdf:hasNarrowerExternalAuthority", "skos:narrowMatch"],
  RELATED: ["madsrdf:hasReciprocalExternalAuthority", "skos:relatedMatch"],
};

type Statement = readonly [property: PrefixedName, value: Resource];

/** A record in MADS/RDF and SKOS, with the meeting itself in schema.org. */
export async function describeRecord(session: Session, authority: Authority): Promise<Resource> {
  const { id, record, controlNumber } = authority;
  const heading = mainHeading(record);
  const uri = uriOf(session.baseUrl, id);
  if (isDeleted(record) || !heading)
    return { "@id": uri, ...(await describeDeleted(session, authority, heading)) };
  const name = describeName(heading, "Authority");
  const variants = [
    ...otherScriptsOf(heading),
    ...seeFromReferences(authority, true).flatMap((one) => [
      one.heading,
      ...otherScriptsOf(one.heading),
    ]),
  ];
  const identifiers = listIdentifiers(record, controlNumber).filter(
    ({ isCancelled }) => !isCancelled,
  );
  const matches = resourcesAt(...identifiers.map((one) => one.uri));
  const notes = publicNotes(record).map(({ text }) => text.EN);
  const [links, equivalents, meeting] = await Promise.all([
    describeLinks(session, authority),
    describeEquivalents(session, authority),
    describeMeeting(session, authority, heading),
  ]);
  return {
    "@id": uri,
    ...name,
    "@type": [...(name["@type"] ?? []), "skos:Concept"],
    "skos:prefLabel": [labelOfName(heading)],
    "bflc:marcKey": [marcKeyOf(heading.field)],
    "identifiers:lccn": identifiers
      .filter(({ source }) => source === "lccn")
      .map(({ value }) => value),
    "madsrdf:hasVariant": variants.map((variant) => describeName(variant, "Variant")),
    "skos:altLabel": [...new Set(variants.map(labelOfName))],
    "skosxl:altLabel": variants.map(
      (variant): Resource => ({
        "@type": ["skosxl:Label"],
        "skosxl:literalForm": [labelOfName(variant)],
      }),
    ),
    ...grouped([...describeSpecialVariants(authority), ...links, ...equivalents]),
    "madsrdf:hasExactExternalAuthority": matches,
    "skos:exactMatch": matches,
    "madsrdf:note": notes,
    "skos:note": notes,
    "madsrdf:hasSource": citations(record).map(describeSource),
    "madsrdf:identifiesRWO": [meeting],
  };
}

async function describeDeleted(
  session: Session,
  authority: Authority,
  heading: Heading | undefined,
): Promise<Resource> {
  const name = heading && describeName(heading, "Variant");
  const successors = resourcesAt(
    ...(await listSuccessors(session, authority)).map(({ id }) => uriOf(session.baseUrl, id)),
  );
  const notes = publicNotes(authority.record).flatMap(({ kind, text }) =>
    kind === "DELETION" ? text.EN : [],
  );
  return {
    ...name,
    "@type": [...(name?.["@type"] ?? []), "madsrdf:DeprecatedAuthority", "skosxl:Label"],
    "skosxl:literalForm": heading && [labelOfName(heading)],
    "madsrdf:deletionNote": notes,
    "skos:changeNote": notes,
    "madsrdf:useInstead": successors,
    "rdfs:seeAlso": successors,
  };
}

function describeSpecialVariants(authority: Authority): Statement[] {
  return seeFromReferences(authority, true).flatMap(
    ({ heading, relation, formerHeading }): Statement[] => {
      const isEarlier = formerHeading !== undefined || relation === "EARLIER";
      const property =
        relation === "ACRONYM"
          ? "madsrdf:hasAcronymVariant"
          : isEarlier && "madsrdf:hasEarlierEstablishedForm";
      return property ? [[property, describeName(heading, "Variant")]] : [];
    },
  );
}

async function describeLinks(session: Session, authority: Authority): Promise<Statement[]> {
  const references = await loadOwnSeeAlso(session, authority);
  return references.flatMap((reference) => {
    const code =
      subfieldValue(reference.heading.field, "w")?.charAt(0).replace("|", "") ||
      (reference.isDesignated ? "r" : "n");
    const uri = reference.target && uriOf(session.baseUrl, reference.target.id);
    return linksTo(
      LINK_PROPERTIES[code] ?? OTHER_LINK,
      currentHeadingOf(reference),
      uri,
      code === "a" ? "Variant" : "Authority",
    );
  });
}

async function describeEquivalents(session: Session, authority: Authority): Promise<Statement[]> {
  const equivalents = await listEquivalents(session, authority, {
    includeHidden: true,
    quota: new Quota(session, 0),
  });
  return equivalents.flatMap(({ heading, relation, target }) =>
    linksTo(
      EQUIVALENT_PROPERTIES[relation],
      heading,
      target && uriOf(session.baseUrl, target.id),
      "Authority",
    ),
  );
}

/** To the record here, or else to the one that a `$0` names, or else to a blank node that has the name. */
function linksTo(
  properties: readonly PrefixedName[],
  heading: Heading,
  ownUri: string | undefined,
  role: "Authority" | "Variant",
): Statement[] {
  const uri =
    ownUri ??
    displayValues(heading.field, "0")
      .map((text) => readIdentifier(text).uri)
      .findLast(Boolean);
  const [named] = resourcesAt(uri);
  const label = [labelOfName(heading)];
  return properties.map((property) => {
    if (!property.startsWith("madsrdf:"))
      return [property, { ...named, "@type": ["skos:Concept"], "skos:prefLabel": label }];
    return [
      property,
      named ? { ...named, "madsrdf:authoritativeLabel": label } : describeName(heading, role),
    ];
  });
}

function grouped(statements: readonly Statement[]): Resource {
  const properties: Record<PrefixedName, Resource[]> = {};
  for (const [property, value] of statements)
    properties[property] = [...(properties[property] ?? []), value];
  return properties;
}

function describeSource({ citation, information, uris }: Citation): Resource {
  return {
    "@type": ["madsrdf:Source"],
    "madsrdf:citationSource": [...(citation ? [citation] : []), ...resourcesAt(...uris)],
    "madsrdf:citationNote": information ? [information] : [],
    "madsrdf:citationStatus": ["found"],
  };
}
