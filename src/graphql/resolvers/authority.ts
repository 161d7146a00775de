import { formatField } from "../../marc/field-text.js";
import {
  leadsToDeleted,
  listEquivalents,
  listSeeAlso,
  listSuccessors,
} from "../../operations/authorities/links.js";
import { writeMarc } from "../../operations/authorities/marc.js";
import { getNode, getNodes } from "../../operations/authorities/nodes.js";
import {
  getAuthority,
  getByIdentifier,
  getByIdentifiers,
  loadSavedAt,
  readStaffNotes,
} from "../../operations/authorities/records.js";
import { readSeeAlsoPage, readSeeFromPage } from "../../operations/authorities/reference-pages.js";
import { findInThesaurus, listThesauri } from "../../operations/authorities/thesauri.js";
import { listNameHistory } from "../../operations/family/name-history.js";
import {
  listOccurrences,
  loadSeries,
  proposeNextMeeting,
  readOccurrencePage,
} from "../../operations/family/series.js";
import { formatAuthorityId, uriOf } from "../../operations/session/ids.js";
import { detailsOf } from "../../rules/links/details.js";
import { citations, publicNotes } from "../../rules/links/notes.js";
import { currentHeadingOf, seeFromReferences } from "../../rules/links/references.js";
import { ownThesaurusOf } from "../../rules/links/thesauri.js";
import { isAuthorized, mainHeading, statusOf } from "../../rules/records/authority.js";
import {
  issuerOf,
  listIdentifiers,
  revisionTimeOf,
} from "../../rules/records/listed-identifiers.js";
import { isProvisional } from "../../rules/records/provisional.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";
import { withRecord } from "../on-demand.js";

const headingOfRecord = withRecord(({ record }) => mainHeading(record));

export const authorityResolvers: Resolvers = {
  Query: {
    authority: (_, { id }, { session }) => getAuthority(session, id),
    authorityByIdentifier: (_, { identifier }, { session }) => getByIdentifier(session, identifier),
    authoritiesByIdentifiers: (_, { identifiers }, { session }) =>
      getByIdentifiers(session, identifiers),
    node: (_, { id }, { session }) => getNode(session, id),
    nodes: (_, { ids }, { session }) => getNodes(session, ids),
    thesauri: (_, { withRecords }, { session }) => listThesauri(session, withRecords),
  },
  Node: { __resolveType: (node) => ("positions" in node ? "Work" : "Authority") },
  Authority: {
    id: ({ id }) => formatAuthorityId(id),
    uri: ({ id }, _, { session }) => uriOf(session.baseUrl, id),
    controlNumber: withRecord(({ controlNumber }) => controlNumber),
    identifiers: withRecord(({ record, controlNumber }) => listIdentifiers(record, controlNumber)),
    agency: withRecord(({ record }) => issuerOf(record)),
    thesaurus: withRecord(({ record }) => ownThesaurusOf(record)),
    savedAt: withRecord(async (authority, _, { session }) =>
      (await loadSavedAt(session, authority)).toISOString(),
    ),
    revisedAt: withRecord(({ record }) => revisionTimeOf(record)),
    details: withRecord(({ record }) => detailsOf(record)),
    version: withRecord(({ version }) => version),
    status: withRecord(({ record }) => statusOf(record)),
    heading: (authority, args, context) =>
      "display" in authority && authority.display !== undefined
        ? { authorityId: authority.id, position: undefined, display: authority.display }
        : headingOfRecord(authority, args, context),
    headingIn: withRecord(
      async (authority, { thesaurus }, { session }) =>
        (await findInThesaurus(session, authority, thesaurus))?.heading,
    ),
    isProvisional: withRecord(({ record }) => isProvisional(record)),
    isAuthorized: withRecord(({ record }) => isAuthorized(record)),
    seeFrom: withRecord((authority, { includeHidden }) =>
      seeFromReferences(authority, includeHidden),
    ),
    seeAlso: withRecord((authority, { includeHidden, types }, { session, quota }) =>
      listSeeAlso(session, authority, { includeHidden, types, quota }),
    ),
    seeFromConnection: withRecord((authority, args, { session }) =>
      readSeeFromPage(session, authority, args),
    ),
    seeAlsoConnection: withRecord((authority, args, { session }) =>
      readSeeAlsoPage(session, authority, args),
    ),
    equivalents: withRecord((authority, { includeHidden }, { session, quota }) =>
      listEquivalents(session, authority, { includeHidden, quota }),
    ),
    replacedBy: withRecord((authority, _, { session }) => listSuccessors(session, authority)),
    series: withRecord((authority, _, { session }) => loadSeries(session, authority)),
    occurrences: withRecord((authority, _, { session, quota }) =>
      listOccurrences(session, authority, quota),
    ),
    occurrencesConnection: withRecord((authority, args, { session }) =>
      readOccurrencePage(session, authority, args),
    ),
    nextHeading: withRecord((authority, _, { session }) => proposeNextMeeting(session, authority)),
    nameHistory: withRecord((authority, _, { session, quota }) =>
      listNameHistory(session, authority, quota),
    ),
    notes: withRecord(({ record }) => publicNotes(record)),
    sources: withRecord(({ record }) => citations(record)),
    staffNotes: withRecord((authority, _, { session }) => readStaffNotes(session, authority)),
    marc: withRecord(({ record }, { format }, { session }) => writeMarc(session, record, format)),
  },
  OccurrenceConnection: connection,
  ReferenceConnection: connection,
  Reference: {
    label: ({ label }, { language }) => label[language],
    currentHeading: currentHeadingOf,
    isDeleted: (reference, _, { session }) => leadsToDeleted(session, reference),
  },
  Note: {
    text: ({ text }, { language }) => text[language],
    field: ({ field }) => formatField(field),
  },
  Source: { field: ({ field }) => formatField(field) },
  Term: { text: ({ text }, { language }) => text[language] },
  Thesaurus: { name: ({ name }, { language }) => name?.[language] },
};
