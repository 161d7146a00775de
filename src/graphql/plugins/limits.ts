import { GraphQLError } from "graphql";
import { Quota } from "../../operations/session/budget.js";
import { checkOperation, parseWithinLimits } from "../limits/query-limits.js";
import type { VedettePlugin } from "./plugin.js";

/** Refuses a query that asks too much before it runs, or else as soon as its lists have shown it. */
export function useLimits(): VedettePlugin {
  return {
    onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
    onExecute({ args, context: { session, req }, extendContext }) {
      const operation = checkOperation(args, session.budget);
      extendContext({ operation, quota: new Quota(session, 0) });
      // An edit is carried out whether or not its caller waits for the answer.
      if (!operation.isMutation) session.turns.stopWhen(() => req.socket.destroyed);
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
