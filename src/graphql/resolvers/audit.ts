import { countFindings, listFindings } from "../../operations/audit/audit.js";
import {
  getFinding,
  loadGroup,
  missingRecordOf,
  present,
} from "../../operations/audit/findings.js";
import { reopen, setAside } from "../../operations/audit/set-aside.js";
import { writeMarc } from "../../operations/authorities/marc.js";
import { forwardSize } from "../../operations/paging/page.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const auditResolvers: Resolvers = {
  Query: {
    audit: (_, args, { session }) => listFindings(session, args),
    auditCounts: (_, { after }, { session }) => countFindings(session, after),
    finding: (_, { id }, { session }) => getFinding(session, id),
  },
  Mutation: {
    findingSetAside: (_, { input }, { session }) => setAside(session, input),
    findingReopen: (_, { input }, { session }) => reopen(session, input),
  },
  FindingConnection: connection,
  Finding: {
    message: ({ message }, { language }) => message[language],
    groupSize: async ({ found }, _, { session }) => (await loadGroup(session, found)).length,
    group: async ({ found }, { first }, { session }) =>
      (await loadGroup(session, found))
        .slice(0, forwardSize(first))
        .map((one) => present(session, one)),
    missingRecord(finding, { format }, { session }) {
      const record = missingRecordOf(finding);
      return record && writeMarc(session, record, format);
    },
  },
  SetAside: { savedAt: ({ savedAt }) => savedAt.toISOString() },
};
