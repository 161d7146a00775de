import { STANDARD_THESAURI } from "../../rules/links/thesauri.js";
import { sourceOfCode } from "../../rules/records/source-codes.js";
import { findThesaurusCodes } from "../../store/read/thesauri.js";
import type { Resolvers } from "../generated.js";

export const thesaurusResolvers: Resolvers = {
  Query: {
    thesauri: async (_, __, { database }) => [
      ...STANDARD_THESAURI,
      ...(await findThesaurusCodes(database)).map((code) => sourceOfCode("7", code)),
    ],
  },
  Thesaurus: { name: ({ name }, { language }) => name?.[language] },
  ClassificationScheme: { name: ({ name }, { language }) => name?.[language] },
};
