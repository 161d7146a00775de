import { readFileSync } from "node:fs";
import {
  buildSchema,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
} from "graphql";

type Field = GraphQLField<unknown, unknown>;
type Input = GraphQLArgument | GraphQLInputField;
type Values = Record<string, unknown>;

/** An argument, or a field of an input, that takes a text. */
export interface TextArgument {
  readonly name: string;
  readonly isMutation: boolean;
  readonly query: string;
  readonly variablesWith: (text: string) => Values;
}

/** The values of the other inputs, by name, which let a request reach the one under test. */
const USUAL: Values = {
  id: "au1",
  intoId: "au2",
  scheme: "sudocs",
  text: "Congress",
  heading: { name: "Fair of the benchmark" },
  title: "Papers",
  dryRun: true,
};

/** Every one in the schema, so that one added later is checked too. */
export function listTextArguments(): TextArgument[] {
  const schema = buildSchema(readFileSync("schema.graphql", "utf8"));
  const found: TextArgument[] = [];
  const pathsToTypes = new Map<GraphQLNamedType | null | undefined, Field[]>([
    [schema.getQueryType(), []],
    [schema.getMutationType(), []],
  ]);
  for (const [type, path] of pathsToTypes) {
    if (!isObjectType(type)) continue;
    const isMutation = type === schema.getMutationType();
    const seenInputs = new Set<GraphQLNamedType>();
    for (const field of Object.values(type.getFields())) {
      const result = getNamedType(field.type);
      if (!isMutation && !pathsToTypes.has(result)) pathsToTypes.set(result, [...path, field]);
      for (const [name, valuesWith] of textsAmong(field.args, seenInputs))
        found.push({
          name: `${type.name}.${field.name}(${name})`,
          isMutation,
          ...operationFor(path, field, isMutation, valuesWith),
        });
    }
  }
  return found;
}

function* textsAmong(
  inputs: readonly Input[],
  seen: Set<GraphQLNamedType>,
): Generator<[name: string, valuesWith: (text: string) => Values]> {
  for (const { name, type } of inputs) {
    const named = getNamedType(type);
    const withOwn = (value: unknown): Values => ({
      ...usualValues(inputs),
      [name]: asTypeWants(type, value),
    });
    if (named.name === "String" || named.name === "ID") yield [name, withOwn];
    if (!isInputObjectType(named) || seen.has(named)) continue;
    seen.add(named);
    for (const [inner, valuesWith] of textsAmong(Object.values(named.getFields()), seen))
      yield [`${name}.${inner}`, (text) => withOwn(valuesWith(text))];
  }
}

function usualValues(inputs: readonly Input[]): Values {
  const wanted = inputs.filter(
    ({ name, type, defaultValue }) =>
      name in USUAL || (isNonNullType(type) && defaultValue === undefined),
  );
  return Object.fromEntries(
    wanted.map(({ name, type }) => [name, USUAL[name] ?? asTypeWants(type, anyValueOf(type))]),
  );
}

function anyValueOf(type: GraphQLInputType): unknown {
  const named = getNamedType(type);
  if (isInputObjectType(named)) return usualValues(Object.values(named.getFields()));
  if (isEnumType(named)) return named.getValues()[0]?.name;
  return { Int: 1, Boolean: true }[named.name] ?? "Congress";
}

function asTypeWants(type: GraphQLInputType, value: unknown): unknown {
  return isListType(getNullableType(type)) ? [value] : value;
}

function operationFor(
  path: readonly Field[],
  field: Field,
  isMutation: boolean,
  valuesWith: (text: string) => Values,
): Pick<TextArgument, "query" | "variablesWith"> {
  const fields = [...path, field];
  const valuesAt = (text: string): Values[] => [
    ...path.map(({ args }) => usualValues(args)),
    valuesWith(text),
  ];
  const given = valuesAt("").map((values, level) =>
    (fields[level]?.args ?? []).filter(({ name }) => name in values),
  );
  const declared = given.flatMap((args, level) =>
    args.map(({ name, type }) => `$${name}${level}: ${type}`),
  );
  const selection = fields.reduceRight(
    (inner, { name }, level) => {
      const passed = given[level]?.map((argument) => `${argument.name}: $${argument.name}${level}`);
      return `{ ${name}${passed?.length ? `(${passed})` : ""} ${inner} }`;
    },
    selectionOf(getNamedType(field.type), 3),
  );
  return {
    query: `${isMutation ? "mutation" : "query"} (${declared}) ${selection}`,
    variablesWith: (text) =>
      Object.fromEntries(
        valuesAt(text).flatMap((values, level) =>
          Object.entries(values).map(([name, value]) => [name + level, value]),
        ),
      ),
  };
}

/** All that a result has, since much of it is worked out only on demand. */
function selectionOf(type: GraphQLNamedType, depth: number): string {
  if (isLeafType(type)) return "";
  if (type.name === "Authority")
    return depth < 2 ? "{ id }" : "{ heading { name parts { name } } problems { code } }";
  const fields = isObjectType(type) ? Object.values(type.getFields()) : [];
  const chosen = fields
    .filter((field) => field.name !== "edges")
    .filter((field) => depth > 1 || isLeafType(getNamedType(field.type)))
    .map((field) => `${field.name} ${selectionOf(getNamedType(field.type), depth - 1)}`);
  return `{ __typename ${chosen.join(" ")} }`;
}
