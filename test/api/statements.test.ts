import { expect, test, vi } from "vitest";
import { serve } from "../support/api.js";
import { authority } from "../support/records.js";

test.each([0, 1, 3])(
  "a page with see-alsos %i deep takes a few statements at any size",
  async (depth) => {
    const api = await serve(
      ...Array.from({ length: 120 }, (_, number) =>
        authority(
          number,
          `111 2#$aExpo ${number}`,
          `511 2#$wb$aExpo ${number + 1}`,
          `711 20$aExpo ${(number * 7) % 120}`,
        ),
      ),
    );
    let selection = "heading { display } seeFrom { label } marc";
    for (let level = 0; level < depth; level++) {
      selection = `equivalents { target { id } } seeAlso { target { ${selection} } }`;
    }
    const statements = vi.spyOn(api.reader, "query");
    for (const first of [2, 20, 100]) {
      statements.mockClear();
      const { browse } = await api.ask(
        `{ browse(first: ${first}) { nodes { authority { ${selection} } } } }`,
      );
      expect(browse.nodes).toHaveLength(first);
      // The list and its records; then for each level the links, and the records of each kind of link.
      expect(statements.mock.calls.length).toBeLessThanOrEqual(2 + 3 * depth);
    }
  },
);
