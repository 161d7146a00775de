import { type Equivalent, equivalentsOf } from "../../rules/links/equivalents.js";
import { citations, publicNotes, staffNotes, withoutStaffNotes } from "../../rules/links/notes.js";
import {
  type Reference,
  seeAlsoReferences,
  seeFromReferences,
} from "../../rules/links/references.js";
import { isAuthorized, statusOf } from "../../rules/records/authority.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Resolvers } from "../generated.js";
import { formatAuthorityId, parseAuthorityId } from "../ids.js";
import { writeMarc } from "../marc.js";
import { headingOfAuthority } from "../summary.js";

export type HeldReference = Reference<StoredRecord>;
export type HeldEquivalent = Equivalent<StoredRecord>;

export const authorityResolvers: Resolvers = {
  Query: {
    authority: (_, { id }, context) => context.authorityById.load(parseAuthorityId(id)),
    authorityByIdentifier: (_, { identifier }, context) =>
      context.authorityByIdentifier.load(identifier),
  },
  Authority: {
    id: ({ id }) => formatAuthorityId(id),
    status: ({ record }) => statusOf(record),
    heading: headingOfAuthority,
    isAuthorized: ({ record }) => isAuthorized(record),
    seeFrom: (authority, { includeHidden }) => seeFromReferences(authority, includeHidden),
    seeAlso: async (authority, { includeHidden }, { links }) =>
      seeAlsoReferences(authority, await links.load(authority), includeHidden),
    equivalents: async (authority, { includeHidden }, { links }) =>
      equivalentsOf(authority, await links.load(authority), includeHidden),
    replacedBy: (authority, _, { successors }) => successors.load(authority),
    notes: ({ record }) => publicNotes(record),
    sources: ({ record }) => citations(record),
    staffNotes: ({ record }) => staffNotes(record),
    marc: ({ record }, { format }, { access }) =>
      writeMarc(access === "EDITOR" ? record : withoutStaffNotes(record), format),
  },
  Reference: {
    label: ({ label }, { language }) => label[language],
  },
  Note: {
    text: ({ text }, { language }) => text[language],
  },
};
