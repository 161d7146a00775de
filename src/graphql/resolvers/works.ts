import { formatWorkId } from "../../operations/session/ids.js";
import {
  openWiderWorkList,
  openWorkList,
  type WiderWorksRequest,
} from "../../operations/works/lists.js";
import {
  listCopyNotes,
  listLocations,
  readLocationStaffNotes,
} from "../../operations/works/shelf.js";
import type { Work } from "../../operations/works/work.js";
import {
  citationOf,
  findMeetingOf,
  getWorkByIdentifier,
  listMeetings,
} from "../../operations/works/work.js";
import { formatOf } from "../../rules/fields/field-context.js";
import type { Heading } from "../../rules/headings/heading.js";
import { headingOf } from "../../rules/headings/heading.js";
import { webLinksOf } from "../../rules/links/details.js";
import { catalogueUrlOf } from "../../rules/works/catalogue-url.js";
import { displayLocation } from "../../rules/works/location.js";
import { standardNumbersOf } from "../../rules/works/standard-numbers.js";
import { dateOf, titleOf } from "../../rules/works/work.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";
import { withRecord } from "../on-demand.js";

const widerWorks = withRecord((authority, request: WiderWorksRequest, { session }) =>
  openWiderWorkList(session, authority, request),
);

function headingOfWork(work: Work): Heading {
  return headingOf(citationOf(work).field, { format: "BIBLIOGRAPHIC" });
}

export const workResolvers: Resolvers = {
  Query: {
    workByIdentifier: (_, { identifier }, { session }) => getWorkByIdentifier(session, identifier),
  },
  Authority: {
    works: (authority, args, context) =>
      args.includeOccurrences || args.wholeSeries || args.includeEquivalents
        ? widerWorks(authority, args, context)
        : openWorkList(context.session, authority, args),
  },
  WorkConnection: {
    totalCount: ({ count }) => count(),
    nodes: async ({ page }) => (await page()).nodes,
    edges: async ({ page }) => connection.edges(await page()),
    pageInfo: async ({ page }) => connection.pageInfo(await page()),
  },
  WorkEdge: {
    role: ({ node }) => citationOf(node).role,
    heading: ({ node }) => headingOfWork(node),
    meeting: ({ node }, _, { session }) => findMeetingOf(session, node),
  },
  Work: {
    id: ({ id }) => formatWorkId(id),
    format: ({ record }) => formatOf(record),
    title: ({ record }) => titleOf(record),
    date: ({ record }) => dateOf(record),
    role: (work) => citationOf(work).role,
    heading: headingOfWork,
    meeting: (work, _, { session }) => findMeetingOf(session, work),
    meetings: (work, _, { session, quota }) => listMeetings(session, work, quota),
    url: ({ record }, _, { session: { catalogueUrl } }) =>
      catalogueUrl && catalogueUrlOf(record, catalogueUrl),
    identifiers: ({ record }) => standardNumbersOf(record),
    links: ({ record }) => webLinksOf(record),
    locations: (work, _, { session, quota }) => listLocations(session, work, quota),
    copyNotes: (work, _, { session, quota }) => listCopyNotes(session, work, quota),
  },
  Location: {
    display: (location, { language }) => displayLocation(location, language),
    staffNotes: (location, _, { session }) => readLocationStaffNotes(session, location),
  },
  LocationQualifier: { text: ({ text }, { language }) => text[language] },
};
