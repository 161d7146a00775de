import { formatField } from "../../marc/field-text.js";
import { dataFields } from "../../marc/record.js";
import {
  governmentNumberOf,
  schemeKey,
  schemeOfCode,
} from "../../rules/government-numbers/government-number.js";
import { shelfKey } from "../../rules/government-numbers/shelf-order.js";
import type { Queryable } from "../../store/db/queryable.js";
import {
  findEnclosingNumbers,
  findSchemes,
  readShelf,
  type ShelfEntry,
  type ShelfPlace,
} from "../../store/read/government-numbers.js";
import { requestError } from "../errors.js";
import type { QueryBrowseGovernmentNumbersArgs, Resolvers } from "../generated.js";
import {
  connection,
  decodeCursor,
  encodeCursor,
  isCount,
  isKey,
  type Page,
  readSize,
} from "../paging.js";

export type ShelfPage = Page<ShelfEntry>;

export const governmentNumberResolvers: Resolvers = {
  Query: {
    browseGovernmentNumbers: (_, args, { database }) => shelfPage(database, args),
    findGovernmentNumber: (_, { number, scheme }, { database }) =>
      findEnclosingNumbers(database, number, scheme == null ? undefined : schemeKey(scheme)),
    classificationSchemes: async (_, __, { database }) =>
      (await findSchemes(database)).map(schemeOfCode),
  },
  Authority: {
    governmentNumbers: ({ record }) => dataFields(record, "087").map(governmentNumberOf),
  },
  GovernmentNumber: { field: ({ field }) => formatField(field) },
  ShelfConnection: connection,
  ShelfEntry: { number: ({ field }) => governmentNumberOf(field) },
};

async function shelfPage(
  database: Queryable,
  args: QueryBrowseGovernmentNumbersArgs,
): Promise<ShelfPage> {
  const { size, isBackward } = readSize(args);
  const point = pointOf(args, isBackward);
  const scheme = schemeKey(args.scheme);
  const [earlier, later] = await Promise.all([
    readShelf(database, scheme, point, "before", isBackward ? size + 1 : 1),
    readShelf(database, scheme, point, "from", isBackward ? 1 : size + 1),
  ]);
  return {
    nodes: isBackward ? earlier.slice(Math.max(0, earlier.length - size)) : later.slice(0, size),
    cursorOf: ({ place }) => encodeCursor(place),
    hasPreviousPage: earlier.length > (isBackward ? size : 0),
    hasNextPage: later.length > (isBackward ? 0 : size),
  };
}

function pointOf(
  { from, after, before }: QueryBrowseGovernmentNumbersArgs,
  isBackward: boolean,
): ShelfPlace {
  if ((isBackward ? after : before) != null) {
    throw requestError("BAD_PAGING", 'Give "after" with "first", or "before" with "last".');
  }
  const [name, cursor] = isBackward ? ["before", before] : ["after", after];
  if (cursor == null)
    return [from == null && isBackward ? "\u{10ffff}" : shelfKey(from ?? ""), 0, 0];
  const [key, id, position] = decodeCursor<ShelfPlace>(name, cursor, [isKey, isCount, isCount]);
  return [key, id, isBackward ? position : position + 1];
}
