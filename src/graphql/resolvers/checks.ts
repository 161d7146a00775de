import { MarcError } from "../../marc/errors.js";
import { problemsOf } from "../../operations/authorities/records.js";
import { OperationError } from "../../operations/session/errors.js";
import { checkAsOneText } from "../../operations/session/limits.js";
import { inspectField } from "../../rules/checks/inspect-field.js";
import { describePath } from "../../rules/checks/problem.js";
import { buildField } from "../../rules/headings/building/build.js";
import { ANY_DASH, headingOf, withDash } from "../../rules/headings/heading.js";
import { parseDisplay } from "../../rules/headings/parsing/parse.js";
import type { Resolvers } from "../generated.js";
import { withRecord } from "../on-demand.js";

export const checkResolvers: Resolvers = {
  Query: {
    field: (_, { text, format }) => inspectField(text, format, ANY_DASH),
    parseHeading: (_, { text }) => {
      const field = parseDisplay(text);
      return field && headingOf(field);
    },
    buildHeading: (_, { input }) => {
      checkAsOneText("input", input);
      try {
        return headingOf(buildField(input));
      } catch (error) {
        if (!(error instanceof MarcError)) throw error;
        throw new OperationError("BAD_INPUT", `No heading can be built: ${error.message}.`);
      }
    },
  },
  Authority: {
    problems: withRecord((authority, _, { session }) => problemsOf(session, authority)),
  },
  FieldReport: { display: ({ display }, { dash }) => display && withDash(display, dash) },
  Problem: {
    path: describePath,
    place: describePath,
    other: ({ otherId }) => (otherId ? { id: otherId, display: undefined } : undefined),
    message: ({ message }, { language }) => message[language],
  },
};
