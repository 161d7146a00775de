import {
  citationOf,
  listCopyNotes,
  listLocations,
  openWorkList,
  readLocationStaffNotes,
} from "../../operations/works.js";
import { formatOf } from "../../rules/headings/field-context.js";
import { headingOf } from "../../rules/headings/heading.js";
import { displayLocation } from "../../rules/works/location.js";
import { dateOf, titleOf } from "../../rules/works/work.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const workResolvers: Resolvers = {
  Authority: { works: ({ id }, args, { session }) => openWorkList(session, id, args) },
  WorkConnection: {
    totalCount: ({ count }) => count(),
    nodes: async ({ page }) => (await page()).nodes,
    edges: async ({ page }) => connection.edges(await page()),
    pageInfo: async ({ page }) => connection.pageInfo(await page()),
  },
  Work: {
    format: ({ record }) => formatOf(record),
    title: ({ record }) => titleOf(record),
    date: ({ record }) => dateOf(record),
    role: (work) => citationOf(work).role,
    heading: (work) => headingOf(citationOf(work).field, { format: "BIBLIOGRAPHIC" }),
    locations: (work, _, { session, quota }) => listLocations(session, work, quota),
    copyNotes: (work, _, { session, quota }) => listCopyNotes(session, work, quota),
  },
  Location: {
    display: (location, { language }) => displayLocation(location, language),
    staffNotes: (location, _, { session }) => readLocationStaffNotes(session, location),
  },
  LocationQualifier: { text: ({ text }, { language }) => text[language] },
};
