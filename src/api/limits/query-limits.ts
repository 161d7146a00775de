import {
  type ExecutionArgs,
  GraphQLError,
  getOperationAST,
  getVariableValues,
  Kind,
  parse,
} from "graphql";
import type { Plugin } from "graphql-yoga";
import type { Context } from "../context.js";
import { type ErrorCode, requestError } from "../errors.js";
import { LIMITS } from "./limits.js";
import { Measurer } from "./measure.js";

const MAX_PLAIN_FIELDS = 200;

/** Refuses a query that asks too much: before any of it runs, wherever that can be told. */
export function useQueryLimits(): Plugin<Context> {
  return {
    onParse({ setParseFn }) {
      setParseFn((source) => {
        const text = typeof source === "string" ? source : source.body;
        checkLimit("TEXT_TOO_LONG", "The query has", text.length, "characters", LIMITS.queryLength);
        checkLimit(
          "TEXT_TOO_LONG",
          "The query has",
          text.split(/\r\n?|\n/).length,
          "lines",
          LIMITS.lines,
        );
        try {
          return parse(source, { maxTokens: LIMITS.tokens });
        } catch (error) {
          if (!/^Syntax Error: Document contains more/.test((error as Error).message)) throw error;
          throw refusal(
            "TOO_MANY_TOKENS",
            `The query has more than ${LIMITS.tokens} tokens. Put data in variables.`,
          );
        }
      });
    },
    onExecute({ args, setResultAndStopExecution }) {
      try {
        checkOperation(args, args.contextValue);
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        setResultAndStopExecution({ errors: [error] });
      }
      return {
        onExecuteDone({ setResult }) {
          if (!args.contextValue.budget.isOverdrawn) return;
          const message = `The answer grew past ${LIMITS.nodes} nodes. Ask for smaller pages, or follow fewer links at once.`;
          setResult({ data: null, errors: [requestError("TOO_MANY_NODES", message)] });
        },
      };
    },
  };
}

function checkOperation(args: ExecutionArgs, { budget }: Context): void {
  const { schema, document, operationName, variableValues } = args;
  const operation = getOperationAST(document, operationName);
  const root = operation && schema.getRootType(operation.operation);
  if (!operation || !root) return;
  const { coerced, errors } = getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variableValues ?? {},
    { maxErrors: 1 },
  );
  if (errors) throw refusal("BAD_INPUT", errors[0]?.message ?? "");
  // A compiled query would miss the default of a variable that is not nullable.
  args.variableValues = coerced;

  const fragments = document.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const measurer = new Measurer(fragments, coerced);
  const { depth, aliases, fields, nodes } = measurer.measure(operation.selectionSet, root);
  checkLimit("TOO_DEEP", "The query has", depth, "levels", LIMITS.depth);
  checkLimit("TOO_MANY_ALIASES", "The query has", aliases, "aliases", LIMITS.aliases);
  checkLimit("TOO_MANY_NODES", "The query asks for", nodes, "nodes", LIMITS.nodes);
  // A mutation carries whole records, and only the size of the body limits those.
  for (const values of operation.operation === "mutation" ? [] : measurer.arguments) {
    for (const [name, value] of Object.entries(values)) checkInput(name, value);
  }
  budget.isPlain = fields <= MAX_PLAIN_FIELDS && !measurer.hasDirectives;
  budget.itemNodes = measurer.itemNodes;
}

function checkLimit(
  code: ErrorCode,
  subject: string,
  count: number,
  unit: string,
  limit: number,
): void {
  if (count > limit) throw refusal(code, `${subject} ${count} ${unit}; the limit is ${limit}.`);
}

function refusal(code: ErrorCode, message: string): GraphQLError {
  return requestError(code, message, { status: 400, spec: true });
}

function checkInput(name: string, value: unknown): void {
  if (typeof value === "string") {
    const limit = name === "dash" ? LIMITS.dashLength : LIMITS.textLength;
    checkLimit("TEXT_TOO_LONG", `"${name}" has a text of`, value.length, "characters", limit);
  } else if (Array.isArray(value)) {
    checkLimit("TOO_MANY_ITEMS", `"${name}" has`, value.length, "items", LIMITS.listItems);
    for (const item of value) checkInput(name, item);
  } else if (typeof value === "object" && value !== null) {
    for (const [field, inner] of Object.entries(value)) checkInput(field, inner);
  }
}
