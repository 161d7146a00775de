import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { schema } from "../../src/graphql/schema.js";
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

test("the schema and the manual list every problem code", () => {
  const codes = Object.keys(SEVERITIES);
  expect(
    schema
      .getType("ProblemCode")
      .getValues()
      .map(({ name }) => name),
  ).toEqual(codes);
  const manual = readFileSync("docs/headings.md", "utf8");
  expect(
    codes.filter((code) => !manual.includes(`| \`${code}\` | ${SEVERITIES[code].toLowerCase()} |`)),
  ).toEqual([]);
});

test("buildHeading refuses parts that make no heading", async () => {
  const { refusal } = await serve();
  expect(await refusal('{ buildHeading(input: { name: " " }) { display } }')).toBe(
    'BAD_INPUT: No heading can be built: "name" must not be empty.',
  );
});
