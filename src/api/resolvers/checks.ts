import { MarcError } from "../../marc/marc-error.js";
import { checkRecord } from "../../rules/checks/check-record.js";
import { inspectField } from "../../rules/checks/inspect-field.js";
import { describePlace } from "../../rules/checks/problem.js";
import { buildField } from "../../rules/headings/build.js";
import { headingOf } from "../../rules/headings/heading.js";
import { requestError } from "../errors.js";
import type { Resolvers } from "../generated.js";

export const checkResolvers: Resolvers = {
  Query: {
    field: (_, { text, format }) => inspectField(text, format),
    buildHeading: (_, { input }) => {
      try {
        return headingOf(buildField(input));
      } catch (error) {
        if (!(error instanceof MarcError)) throw error;
        throw requestError("BAD_INPUT", `No heading can be built: ${error.message}.`);
      }
    },
  },
  Authority: {
    problems: ({ record }) => checkRecord(record),
  },
  Problem: {
    place: describePlace,
    message: ({ message }, { language }) => message[language],
  },
};
