import { formatField } from "../../marc/field-text.js";
import { dataFields } from "../../marc/record.js";
import {
  browseShelf,
  findGovernmentNumber,
  listSchemes,
} from "../../operations/government-numbers.js";
import { governmentNumberOf } from "../../rules/records/government-number.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";
import { withRecord } from "../on-demand.js";

export const governmentNumberResolvers: Resolvers = {
  Query: {
    browseGovernmentNumbers: (_, args, { session }) => browseShelf(session, args),
    findGovernmentNumber: (_, args, { session }) => findGovernmentNumber(session, args),
    classificationSchemes: (_, __, { session }) => listSchemes(session),
  },
  Authority: {
    governmentNumbers: withRecord(({ record }) =>
      dataFields(record, "087").map(governmentNumberOf),
    ),
  },
  GovernmentNumber: { field: ({ field }) => formatField(field) },
  ClassificationScheme: { name: ({ name }, { language }) => name?.[language] },
  ShelfConnection: connection,
  ShelfEntry: { number: ({ field }) => governmentNumberOf(field) },
};
