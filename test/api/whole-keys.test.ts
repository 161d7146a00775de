import { expect, test } from "vitest";
import { asEditor, serve } from "../support/api.js";
import { authority, deleted, withLeader } from "../support/records.js";

test.each([
  ["have one 64-bit hash", "鯜轾嫄兀三愐会议", "蠽鉚搄侩虝鳤会议"],
  ["differ only past what an index holds", `${"x".repeat(700)}a`, `${"x".repeat(700)}b`],
])("of two names that %s, neither is taken for the other", async (_, held, other) => {
  const api = asEditor(
    await serve(
      authority(held, `111 2#$a${held}`),
      authority("meeting", `111 2#$a${other}$d(1990)`),
      authority("linking", "111 2#$aExpo", `511 2#$a${other}`, `711 20$aFair$0(Test)${other}`),
      deleted(authority("gone", "111 2#$aGone", `682 ##$a${other}`)),
      withLeader(authority("work", `111 2#$a${other}`), 6, "a"),
    ),
  );
  const answer = await api.ask(
    `query ($held: String!, $other: String!) {
      resolve(headings: [$held, $other]) { status }
      authorityByIdentifier(identifier: $other) { id }
      search(text: $other) { nodes { kind } } }`,
    { held, other },
  );
  expect(answer.resolve).toEqual([{ status: "AUTHORIZED" }, { status: "NOT_FOUND" }]);
  expect(answer.authorityByIdentifier).toBeNull();
  expect(answer.search.nodes).not.toContainEqual({ kind: "EXACT" });
  expect(await api.find(held, "seeAlso { label } occurrences { id } works { totalCount }")).toEqual(
    {
      seeAlso: [],
      occurrences: [],
      works: { totalCount: 0 },
    },
  );
  expect(await api.find("linking", "equivalents { target { id } }")).toEqual({
    equivalents: [{ target: null }],
  });
  expect(await api.find("gone", "replacedBy { id }")).toEqual({ replacedBy: [] });
  expect((await api.change("Create", { marc: `111 2#$a${other}` })).refusals).toEqual([]);
});
