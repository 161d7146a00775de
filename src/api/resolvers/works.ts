import { dataFields, type MarcRecord } from "../../marc/record.js";
import { formatOf } from "../../rules/headings/field-context.js";
import { headingOf } from "../../rules/headings/heading.js";
import { type CitedMeeting, citedMeetings } from "../../rules/works/cited-meetings.js";
import { copyNoteOf } from "../../rules/works/copy-note.js";
import { displayLocation, locationsOf } from "../../rules/works/location.js";
import { dateOf, titleOf } from "../../rules/works/work.js";
import type { Work, WorkPlace } from "../../store/works/works.js";
import type { Context } from "../context.js";
import type { Resolvers } from "../generated.js";
import {
  connection,
  decodeCursor,
  encodeCursor,
  forwardPage,
  forwardSize,
  isCount,
  isKey,
  type Page,
} from "../paging.js";

export interface WorkList {
  readonly authorityId: number;
  /** Not read unless it is asked for, so that a count alone costs one statement for a whole page. */
  readonly page: () => Promise<Page<Work>>;
}

export const workResolvers: Resolvers = {
  Authority: {
    works: ({ id: authorityId }, args, context) => {
      const size = forwardSize(args.first);
      const after =
        args.after == null
          ? undefined
          : decodeCursor<WorkPlace>("after", args.after, [isKey, isCount]);
      const request = { authorityId, after: after ?? (["", 0] as const), count: size + 1 };
      const page = async (): Promise<Page<Work>> =>
        forwardPage(await context.works.load(request), size, after !== undefined, ({ place }) =>
          encodeCursor(place),
        );
      return { authorityId, page };
    },
  },
  WorkConnection: {
    totalCount: ({ authorityId }, _, context) => context.workCounts.load(authorityId),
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
    locations: async (work, _, context) => (await withHoldings(work, context)).flatMap(locationsOf),
    copyNotes: async (work, _, context) =>
      (await withHoldings(work, context))
        .filter(({ isUnimarc }) => !isUnimarc)
        .flatMap((record) => dataFields(record, "562").map(copyNoteOf)),
  },
  Location: { display: (location, { language }) => displayLocation(location, language) },
  LocationQualifier: { text: ({ text }, { language }) => text[language] },
};

/** Proceedings that also have their meeting as a subject are first of all by it. */
function citationOf({ record, positions }: Work): CitedMeeting {
  const own = citedMeetings(record).filter(({ position }) => positions.includes(position));
  return own.find(({ role }) => role === "BY") ?? (own[0] as CitedMeeting);
}

async function withHoldings({ id, record }: Work, context: Context): Promise<MarcRecord[]> {
  return [record, ...(await context.holdings.load(id))];
}
