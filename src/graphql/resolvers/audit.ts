import { listFindings } from "../../operations/audit/audit.js";
import { connection } from "../connection.js";
import type { Resolvers } from "../generated.js";

export const auditResolvers: Resolvers = {
  Query: { audit: (_, args, { session }) => listFindings(session, args) },
  FindingConnection: connection,
  Finding: { message: ({ message }, { language }) => message[language] },
};
