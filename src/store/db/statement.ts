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
  ...options
}: Definition<Parameter>): (values: Readonly<Record<Parameter, unknown>>) => Statement {
  const names = Object.keys(parameters) as Parameter[];
  const numbered = text.replace(/\$([a-z]\w*)/gi, (_, name: Parameter) => {
    if (!names.includes(name)) throw new Error(`${options.name} has no parameter ${name}`);
    return `$${names.indexOf(name) + 1}::${parameters[name]}`;
  });
  return (values) => ({
    ...options,
    text: numbered,
    values: names.map((name) => values[name] ?? null),
  });
}
