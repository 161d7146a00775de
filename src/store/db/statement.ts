import type { Statement } from "./queryable.js";

interface Definition<Parameter extends string> extends Omit<Statement, "values"> {
  /** The PostgreSQL type of each parameter. */
  readonly parameters: Readonly<Record<Parameter, string>>;
}

/**
 * A prepared statement whose text has `$name` for each parameter, where `pg` wants `$1`.
 * The result binds values to it. One that is undefined is null.
 */
export function defineStatement<Parameter extends string>({
  parameters,
  text,
  name,
  rowMode,
  isQuick,
}: Definition<Parameter>): (values: Readonly<Record<Parameter, unknown>>) => Statement {
  const names = Object.keys(parameters) as Parameter[];
  const numbered = text.replace(/\$([a-z]\w*)/gi, (_, parameter: Parameter) => {
    if (!names.includes(parameter)) throw new Error(`${name} has no parameter ${parameter}`);
    return `$${names.indexOf(parameter) + 1}::${parameters[parameter]}`;
  });
  return (values) => ({
    name,
    rowMode,
    isQuick,
    text: numbered,
    values: names.map((parameter) => values[parameter] ?? null),
  });
}
