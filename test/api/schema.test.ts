import { expect, test } from "vitest";
import { schema } from "../../src/graphql/schema.js";

test("every element of the schema is described", () => {
  const elements = Object.values(schema.getTypeMap())
    .filter(({ name }) => !name.startsWith("__"))
    .flatMap((type) => {
      const members = type.getValues?.() ?? Object.values(type.getFields?.() ?? {});
      return [type, ...members, ...members.flatMap(({ args = [] }) => args)];
    });
  expect(elements.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});
