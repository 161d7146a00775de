import { readFileSync } from "node:fs";
import { buildSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { SEVERITIES } from "../../src/rules/checks/problem.js";
import { serve, serveApp } from "../support/api.js";

const FIELD = `query ($text: String!, $format: RecordFormat! = AUTHORITY) {
  field(text: $text, format: $format) { display punctuated problems { severity subfield } }
}`;

describe.each(["authority-fields.json", "holdings-fields.json"])("%s", (name) => {
  const cases = JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8"));

  test.each(cases)("$text", async ({ text, format, valid, error, warning, ...expected }) => {
    const url = `${await serveApp({})}/graphql?${new URLSearchParams({ query: FIELD, variables: JSON.stringify({ text, format }) })}`;
    const { data } = await (await fetch(url)).json();
    const subfieldsWith = (severity) =>
      data.field.problems
        .filter((one) => one.severity === severity)
        .map(({ subfield }) => subfield);
    expect(data.field).toMatchObject(expected);
    if (error === undefined) expect(subfieldsWith("ERROR")).toEqual([]);
    else expect(subfieldsWith("ERROR")).toContain(error);
    if (warning !== undefined) expect(subfieldsWith("WARNING")).toContain(warning);
    if (valid && expected.punctuated) expect(data.field.problems).toEqual([]);
  });
});

test("the schema describes every problem code, and says which are errors", () => {
  const described = buildSchema(readFileSync("schema.graphql", "utf8"))
    .getType("ProblemCode")
    .getValues()
    .map(({ name, description }) => [
      name,
      description.endsWith("an error.") ? "ERROR" : "WARNING",
    ]);
  expect(described).toEqual(Object.entries(SEVERITIES));
});

test("buildHeading refuses parts that make no heading", async () => {
  const { refusal } = await serve();
  expect(await refusal('{ buildHeading(input: { name: " " }) { display } }')).toBe(
    'BAD_INPUT: No heading can be built: "name" must not be empty.',
  );
});
