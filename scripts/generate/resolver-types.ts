import { readFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

/** What the resolvers of each GraphQL type receive. */
const MODELS = {
  Authority: "../operations/authorities/records.js#AnyAuthority",
  AuthorityPayload: "../operations/edit/edit.js#EditResult",
  Batch: "../operations/history/batches.js#Batch as BatchModel",
  BatchConnection: "../operations/history/batches.js#BatchPage",
  BatchPayload: "../operations/edit/undo.js#UndoResult",
  BrowseConnection: "../operations/browse.js#BrowsePage",
  BrowseEntry: "../operations/browse.js#BrowseEntry as BrowseEntryModel",
  Candidate: "../operations/search/candidates.js#Candidate as CandidateModel",
  Change: "../operations/history/changes.js#Change as ChangeModel",
  ChangeConnection: "../operations/history/changes.js#ChangePage",
  ClassificationScheme: "../rules/records/source-codes.js#Source as SchemeModel",
  Details: "../rules/links/details.js#Details as DetailsModel",
  Equivalent: "../operations/authorities/links.js#AuthorityEquivalent",
  FieldReport: "../rules/checks/inspect-field.js#FieldReport as FieldReportModel",
  Facets: "../rules/search/facets.js#Facets as FacetsModel",
  Finding: "../operations/audit/findings.js#AuditFinding",
  FindingConnection: "../operations/audit/audit.js#FindingPage",
  GovernmentNumber:
    "../rules/records/government-number.js#GovernmentNumber as GovernmentNumberModel",
  Heading: "../operations/authorities/listed-names.js#AnyHeading",
  HistoricalName: "../operations/family/name-history.js#HistoricalName as HistoricalNameModel",
  Identification: "../operations/search/identify.js#Identification as IdentificationModel",
  LeftRecord: "../operations/history/undo.js#LeftRecord as LeftRecordModel",
  Location: "../rules/works/location.js#Location as LocationModel",
  LocationQualifier: "../rules/works/location.js#LocationQualifier as LocationQualifierModel",
  Match: "../operations/search/match.js#Match as MatchModel",
  MatchConnection: "../operations/search/search.js#SearchResult",
  Note: "../rules/links/notes.js#Note as NoteModel",
  OccurrenceConnection: "../operations/family/series.js#OccurrencePage",
  Problem: "../operations/edit/check-edit.js#Warning",
  Proposal: "../rules/citations/drafts/proposal.js#Proposal as ProposalModel",
  Doubt: "../rules/citations/drafts/proposal.js#Doubt as DoubtModel",
  Reference: "../operations/authorities/links.js#AuthorityReference",
  ReferenceConnection: "../operations/authorities/reference-pages.js#ReferencePage",
  Resolution: "../operations/search/resolve.js#Resolution as ResolutionModel",
  SetAside: "../operations/audit/findings.js#SetAside as SetAsideModel",
  ShelfConnection: "../operations/government-numbers.js#ShelfPage",
  ShelfEntry: "../operations/government-numbers.js#ShelfEntry as ShelfEntryModel",
  Source: "../rules/links/notes.js#Citation",
  Term: "../rules/links/details.js#Term as TermModel",
  Thesaurus: "../rules/records/source-codes.js#Source as ThesaurusModel",
  UnknownFilter: "../operations/search/summary.js#UnknownFilter as UnknownFilterModel",
  UserError: "../operations/edit/edit.js#EditError",
  Version: "../operations/history/changes.js#RecordVersion",
  VersionConnection: "../operations/history/changes.js#VersionPage",
  Viewer: "../operations/session/session.js#Session",
  Work: "../operations/works/work.js#Work as WorkModel",
  WorkEdge: "../operations/works/lists.js#WorkAtCursor",
  WorkConnection: "../operations/works/lists.js#WorkList",
};

export function resolverTypes(): Promise<string> {
  return codegen({
    filename: "generated.ts",
    schema: parse(readFileSync("schema.graphql", "utf8")),
    documents: [],
    plugins: [{ typescript: {} }, { resolvers: {} }],
    pluginMap: { typescript, resolvers },
    config: {
      contextType: "./context.js#Context",
      mappers: MODELS,
      maybeValue: "T | null | undefined",
      enumsAsTypes: true,
      immutableTypes: true,
      useTypeImports: true,
      disableDescriptions: true,
    },
  });
}
