import { expect, test } from "vitest";
import { serve } from "../support/api.js";

const encodeCursor = (values) => Buffer.from(JSON.stringify(values)).toString("base64url");

test("a bad cursor, id or page size gets a code and plain words", async () => {
  const { refusal, ask } = await serve();
  const browse = (args) => refusal(`{ browse(${args}) { precedingCount } }`);
  expect(await browse("first: 101")).toBe(
    'BAD_PAGE_SIZE: "first" must be between 0 and 100, but is 101.',
  );
  expect(await browse("last: -1")).toBe(
    'BAD_PAGE_SIZE: "last" must be between 0 and 100, but is -1.',
  );
  expect(await browse("first: 5, preceding: 6")).toBe(
    'BAD_PAGE_SIZE: "preceding" must be between 0 and 5, but is 6.',
  );
  expect(await browse("first: 1, last: 1")).toMatch(/^BAD_PAGING: /);
  for (const cursor of [
    "",
    "nonsense",
    encodeCursor([null, "a\0", "SEE", 1, 1]),
    encodeCursor([null, "a", "OTHER", 1, 1]),
    encodeCursor([null, "a", "SEE", 2 ** 31, 1]),
  ]) {
    expect(await browse(`after: "${cursor}"`)).toMatch(
      /^BAD_CURSOR: "after" is not a cursor of this list/,
    );
  }
  for (const id of ["12", "au", "au99999999999"]) {
    expect(await refusal(`{ authority(id: "${id}") { id } }`)).toMatch(/^BAD_ID: .* is not an id/);
  }
  expect(await ask('{ authority(id: "au12") { id } }')).toEqual({ authority: null });
});

test("an internal error is masked and logged", async () => {
  const { pool, refusal, log } = await serve();
  await pool.query("drop table headings");
  expect(await refusal("{ thesauri { code } }")).toBe(
    "INTERNAL_SERVER_ERROR: Internal error. The server's log has the cause.",
  );
  expect(log).toMatchObject([{ err: { message: 'relation "headings" does not exist' } }]);
});
