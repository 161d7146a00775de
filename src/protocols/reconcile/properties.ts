import type { Language } from "../../languages/languages.js";
import type { Phrase } from "../../languages/phrase.js";
import { phrase, verbatim } from "../../languages/phrase.js";
import { formatField } from "../../marc/field-text.js";
import { isObject } from "../../marc/json/is-object.js";
import { listSuccessors, loadAllSeeAlso } from "../../operations/authorities/links.js";
import type { Authority } from "../../operations/authorities/records.js";
import { findAuthority } from "../../operations/authorities/records.js";
import { loadSeries } from "../../operations/family/series.js";
import { OperationError } from "../../operations/session/errors.js";
import { uriOf } from "../../operations/session/ids.js";
import { checkArguments } from "../../operations/session/limits.js";
import type { Session } from "../../operations/session/session.js";
import type { Heading } from "../../rules/headings/heading.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { meetingNameOf } from "../../rules/headings/parts.js";
import { placeNamesOf, webLinksOf } from "../../rules/links/details.js";
import type { Relation } from "../../rules/links/relations.js";
import { ownThesaurusOf } from "../../rules/links/thesauri.js";
import { datesOf } from "../../rules/meeting/coded-dates.js";
import { meetingOf } from "../../rules/meeting/meeting.js";
import { mainHeading } from "../../rules/records/authority.js";
import { lccnOf } from "../../rules/records/identifiers.js";
import { listIdentifiers } from "../../rules/records/listed-identifiers.js";
import { displayOfRecord } from "../exchange.js";
import { entityOf, idOf, meetingType, variantsOfEntity } from "./entities.js";

type Value = string | number | Authority | undefined;

interface Property {
  readonly name: Phrase;
  /** Undefined for a property that only helps to match. */
  readonly read?: (
    authority: Authority,
    session: Session,
  ) => readonly Value[] | Promise<readonly Value[]>;
  readonly isEntity?: true;
}

function ofHeading(read: (heading: Heading) => readonly Value[]): Property["read"] {
  return ({ record }) => [mainHeading(record)].flatMap((heading) => (heading ? read(heading) : []));
}

function numbersFrom(uriPattern: RegExp): Property["read"] {
  return ({ record, controlNumber }) =>
    listIdentifiers(record, controlNumber).map(({ uri, isCancelled }) =>
      isCancelled ? undefined : uriPattern.exec(uri ?? "")?.[1],
    );
}

function linked(relation: Relation): Property["read"] {
  return async (authority, session) =>
    (await loadAllSeeAlso(session, authority))
      .filter((reference) => reference.relation === relation)
      .map(({ target, heading }) => target ?? displayHeading(heading, "--"));
}

const PROPERTIES = new Map<string, Property>(
  Object.entries({
    heading: {
      name: phrase("authorizedHeading"),
      read: (authority) => [displayOfRecord(authority)],
    },
    name: { name: phrase("name"), read: ofHeading((heading) => [meetingNameOf(heading)]) },
    number: {
      name: phrase("number"),
      read: ({ record }) => [meetingOf(record).number],
    },
    year: { name: phrase("year"), read: ({ record }) => [meetingOf(record).years?.[0]] },
    place: {
      name: phrase("place"),
      read: ({ record }) => placeNamesOf(record),
    },
    startDate: {
      name: phrase("firstDay"),
      read: ({ record }) => [datesOf(record).startDate],
    },
    endDate: {
      name: phrase("lastDay"),
      read: ({ record }) => [datesOf(record).endDate],
    },
    variant: {
      name: phrase("otherForms"),
      read: variantsOfEntity,
    },
    series: {
      name: phrase("series"),
      isEntity: true,
      read: async (authority, session) => [await loadSeries(session, authority)],
    },
    earlier: {
      name: phrase("earlierName"),
      isEntity: true,
      read: linked("EARLIER"),
    },
    later: { name: phrase("laterName"), isEntity: true, read: linked("LATER") },
    uri: { name: verbatim("URI"), read: ({ id }, { baseUrl }) => [uriOf(baseUrl, id)] },
    controlNumber: {
      name: phrase("controlNumber"),
      read: ({ controlNumber }) => [controlNumber],
    },
    lccn: { name: verbatim("LCCN"), read: ({ record }) => [lccnOf(record)] },
    gnd: { name: phrase("gndNumber"), read: numbersFrom(/d-nb\.info\/gnd\/(.+)/) },
    wikidata: {
      name: phrase("wikidataId"),
      read: numbersFrom(/wikidata\.org\/\w+\/(Q\d+)/),
    },
    viaf: {
      name: phrase("viafId"),
      read: numbersFrom(/viaf\.org\/viaf\/(\d+)/),
    },
    thesaurus: {
      name: phrase("thesaurus"),
      read: ({ record }) => [ownThesaurusOf(record)?.code],
    },
    website: {
      name: phrase("webSite"),
      read: ({ record }) => webLinksOf(record).map(({ uri }) => uri),
    },
    field: {
      name: phrase("marcField"),
      read: ofHeading(({ field }) => [formatField(field)]),
    },
    identifier: { name: phrase("anyIdentifier") },
  } satisfies Record<string, Property>),
);

export function listProperties(
  language: Language,
  use?: "EXTENDING",
): { id: string; name: string }[] {
  return [...PROPERTIES]
    .filter(([, { read }]) => read || !use)
    .map(([id, { name }]) => ({ id, name: name[language] }));
}

/** An id that no record has, and a property that is unknown, get no values. */
export async function extend(
  session: Session,
  { ids, properties }: Record<string, unknown>,
  language: Language,
): Promise<object> {
  if (!Array.isArray(ids) || !Array.isArray(properties))
    throw new OperationError("BAD_INPUT", '"extend" needs the lists "ids" and "properties".');
  checkArguments({ ids, properties });
  const wanted = [
    ...new Set(properties.filter(isObject).map(({ id }) => idOf(id, `A property's "id"`))),
  ];
  const entities = [...new Set(ids.map((id) => idOf(id, 'Each of "ids"')))];
  const rowOf = async (id: string): Promise<object> => {
    const authority = await findInUse(session, id);
    const cells = wanted.map(async (property) => {
      const read = PROPERTIES.get(property)?.read;
      const values =
        authority && read ? await session.turns.take(() => read(authority, session)) : [];
      session.budget.spendNodes(values.length);
      return [property, (await session.turns.map([...new Set(values)], cellOf)).flat()];
    });
    return Object.fromEntries(await Promise.all(cells));
  };
  return {
    meta: wanted.map((id) => ({
      id,
      name: PROPERTIES.get(id)?.name[language] ?? id,
      type: PROPERTIES.get(id)?.isEntity && meetingType(language),
    })),
    rows: Object.fromEntries(await Promise.all(entities.map(async (id) => [id, await rowOf(id)]))),
  };
}

/** A cell that was matched before a merge gets the values of the record that stayed. */
async function findInUse(session: Session, id: string): Promise<Authority | undefined> {
  const authority = await findAuthority(session, id);
  const successors = authority ? await listSuccessors(session, authority) : [];
  return successors.length === 1 ? successors[0] : authority;
}

function cellOf(value: Value): object[] {
  if (value === undefined) return [];
  if (typeof value === "object") return [entityOf(value)];
  return [typeof value === "number" ? { int: value } : { str: value }];
}
