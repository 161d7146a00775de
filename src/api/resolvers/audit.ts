import { audit } from "../../store/audit/audit.js";
import { describeFinding } from "../../store/audit/describe-finding.js";
import type { Finding } from "../../store/audit/finding.js";
import type { Resolvers } from "../generated.js";
import {
  connection,
  decodeCursor,
  encodeCursor,
  forwardPage,
  forwardSize,
  isCount,
  type Page,
} from "../paging.js";

export type FindingPage = Page<Finding>;

export const auditResolvers: Resolvers = {
  Query: {
    audit: async (_, { kinds, first, after }, { database }) => {
      const size = forwardSize(first);
      const start =
        after == null
          ? undefined
          : decodeCursor<[number, number]>("after", after, [isCount, isCount]);
      const findings: Finding[] = [];
      for await (const finding of audit(database, start)) {
        if (!kinds || kinds.includes(finding.kind)) findings.push(finding);
        if (findings.length > size) break;
      }
      return forwardPage(findings, size, after != null, ({ holder, position }) =>
        encodeCursor([holder.id, position]),
      );
    },
  },
  FindingConnection: connection,
  Finding: {
    authority: (finding) => (isAboutWork(finding) ? undefined : finding.holder),
    work: (finding) =>
      isAboutWork(finding)
        ? { ...finding.holder, place: ["", 0], positions: [finding.position] }
        : undefined,
    field: (finding) => describeFinding(finding).field,
    message: (finding, { language }) => describeFinding(finding).message[language],
  },
};

function isAboutWork({ kind }: Finding): boolean {
  return kind.startsWith("WORK_");
}
