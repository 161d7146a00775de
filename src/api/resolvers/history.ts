import { differenceBetween } from "../../rules/editing/difference.js";
import { isDeleted, mainHeading } from "../../rules/records/authority.js";
import {
  findChangesAfter,
  findLastChange,
  findVersions,
  type Version,
} from "../../store/read/versions.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { ChangeKind, Resolvers } from "../generated.js";
import { writeMarc } from "../marc.js";
import {
  connection,
  decodeCursor,
  encodeCursor,
  forwardPage,
  forwardSize,
  isCount,
  type Page,
} from "../paging.js";

export type VersionPage = Page<Version>;

export interface ChangePage extends VersionPage {
  readonly resumeCursor: string;
}

const FEED = "changes";
const feedCursor = (change: number): string => encodeCursor([FEED, change]);

export const historyResolvers: Resolvers = {
  Query: {
    changes: async (_, { first, after }, { database }) => {
      const size = forwardSize(first);
      const [, last = 0] =
        after == null
          ? []
          : decodeCursor<[string, number]>("after", after, [
              (list) => list === FEED,
              Number.isSafeInteger,
            ]);
      const page = forwardPage(
        await findChangesAfter(database, last, size + 1),
        size,
        last > 0,
        ({ change }) => feedCursor(change),
      );
      return { ...page, resumeCursor: feedCursor(page.nodes.at(-1)?.change ?? last) };
    },
    latestChangeCursor: async (_, __, { database }) => feedCursor(await findLastChange(database)),
  },
  Authority: {
    history: async ({ id, version }, { first, after }, { database }) => {
      const size = forwardSize(first);
      const [seen = version + 1] =
        after == null ? [] : decodeCursor<[number]>("after", after, [isCount]);
      return forwardPage(
        await findVersions(database, id, seen - 1, size + 1),
        size,
        after != null,
        (one) => encodeCursor([one.version]),
      );
    },
  },
  VersionConnection: connection,
  Version: {
    savedAt: ({ savedAt }) => savedAt.toISOString(),
    heading: ({ record }) => mainHeading(record),
    marc: ({ record }, { format }) => writeMarc(record, format),
    difference: ({ previous, record }) => differenceBetween(previous, record),
  },
  ChangeConnection: connection,
  Change: {
    kind: kindOf,
    savedAt: ({ savedAt }) => savedAt.toISOString(),
    authority: async ({ authorityId }, _, context) =>
      (await context.authorityById.load(authorityId)) as StoredRecord,
    oldHeading: ({ previous }) =>
      previous && !isDeleted(previous) ? mainHeading(previous) : undefined,
    newHeading: async (change, _, context) => {
      if (kindOf(change) !== "MERGED")
        return isDeleted(change.record) ? undefined : mainHeading(change.record);
      // A merge saves the survivor straight after the record that it absorbs.
      const [survivor] = await findChangesAfter(context.database, change.change, 1);
      return survivor && mainHeading(survivor.record);
    },
  },
};

function kindOf({ record, previous, origin }: Version): ChangeKind {
  if (isDeleted(record)) return origin === "MERGE" ? "MERGED" : "DELETED";
  return previous && !isDeleted(previous) ? "UPDATED" : "CREATED";
}
