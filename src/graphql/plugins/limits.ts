import { GraphQLError } from "graphql";
import { Quota } from "../../operations/session/budget.js";
import { checkOperation, parseWithinLimits } from "../limits/query-limits.js";
import type { VedettePlugin } from "./plugin.js";

/** Refuses a query that asks too much before it runs, or else as soon as its lists have shown it. */
export function useLimits(): VedettePlugin {
  return {
    onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
    onExecute({ args, context: { session }, extendContext }) {
      extendContext({ operation: checkOperation(args), quota: new Quota(session.budget, 0) });
      return {
        onExecuteDone({ setResult }) {
          const originalError = session.budget.refusal;
          if (originalError)
            setResult({
              data: null,
              errors: [new GraphQLError(originalError.message, { originalError })],
            });
        },
      };
    },
  };
}
