import { readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

const OUTPUT = "src/api/generated.ts";
const HEADER = "// Generated from schema.graphql by `npm run generate`. Do not edit.\n";

/** What the resolvers of each GraphQL type receive. */
const MODELS = {
  Authority: "../store/rows/stored-record.js#StoredRecord",
  BrowseConnection: "./browse-page.js#BrowsePage",
  BrowseEntry: "../store/read/browse.js#ListEntry",
  ClassificationScheme: "../rules/records/source-codes.js#Source as SchemeModel",
  Equivalent: "./resolvers/authority.js#HeldEquivalent",
  GovernmentNumber:
    "../rules/government-numbers/government-number.js#GovernmentNumber as GovernmentNumberModel",
  Heading: "../rules/headings/heading.js#Heading as HeadingModel",
  HistoricalName: "./finding/name-history.js#HistoricalName as HistoricalNameModel",
  Match: "./finding/match.js#Match as MatchModel",
  MatchConnection: "./finding/search-page.js#SearchPage",
  Resolution: "./finding/resolve.js#Resolution as ResolutionModel",
  ShelfConnection: "./resolvers/government-numbers.js#ShelfPage",
  ShelfEntry: "../store/read/government-numbers.js#ShelfEntry as ShelfEntryModel",
  AuthorityPayload: "./editing/edit.js#EditResult",
  Change: "../store/read/versions.js#Version as ChangeModel",
  ChangeConnection: "./resolvers/history.js#ChangePage",
  Finding: "../store/audit/finding.js#Finding as FindingModel",
  FindingConnection: "./resolvers/audit.js#FindingPage",
  UserError: "./editing/user-errors.js#UserError as UserErrorModel",
  Version: "../store/read/versions.js#Version as VersionModel",
  VersionConnection: "./resolvers/history.js#VersionPage",
  FieldReport: "../rules/checks/inspect-field.js#FieldReport as FieldReportModel",
  Location: "../rules/works/location.js#Location as LocationModel",
  LocationQualifier: "../rules/works/location.js#LocationQualifier as LocationQualifierModel",
  Work: "../store/works/works.js#Work as WorkModel",
  WorkConnection: "./resolvers/works.js#WorkList",
  Note: "../rules/links/notes.js#Note as NoteModel",
  Problem: "../rules/checks/problem.js#Problem as ProblemModel",
  Reference: "./resolvers/authority.js#HeldReference",
  Thesaurus: "../rules/records/source-codes.js#Source as ThesaurusModel",
};

const types = await codegen({
  filename: OUTPUT,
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

if (!process.argv.includes("--check")) {
  writeFileSync(OUTPUT, HEADER + types);
} else if (readFileSync(OUTPUT, "utf8") !== HEADER + types) {
  console.error(`${OUTPUT} is out of date. Run: npm run generate`);
  process.exitCode = 1;
}
