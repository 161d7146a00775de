import { expect, test } from "vitest";
import { run, startServer } from "../support/command.js";
import { createDatabase } from "../support/database.js";
import { post } from "../support/service.js";

const VIEWER = "{ viewer { isEditor name isEditingOn } }";
const CREATE =
  'mutation { authorityCreate(input: { heading: { name: "Fog Days" } }) { authority { history { nodes { editor } } } } }';

async function ask(url, query, token) {
  const { data, errors } = await (
    await post(url, query, {}, token ? { authorization: `Bearer ${token}` } : {})
  ).json();
  return errors?.[0].extensions.code ?? data;
}

test("an editor's own token turns editing on, signs their versions, and stops working once withdrawn", async () => {
  const options = { env: { DATABASE_URL: (await createDatabase()).url } };
  const { url } = await startServer([], options);
  expect(await ask(url, CREATE)).toBe("EDITING_OFF");

  const token = (await run(["editor", "add", "Cataloguer É"], options)).stdout.trim();
  expect(await ask(url, VIEWER, token)).toEqual({
    viewer: { isEditor: true, name: "Cataloguer É", isEditingOn: true },
  });
  expect(await ask(url, CREATE)).toBe("UNAUTHENTICATED");
  expect(await ask(url, CREATE, `${token}0`)).toBe("UNAUTHENTICATED");
  expect((await ask(url, CREATE, token)).authorityCreate.authority.history.nodes).toEqual([
    { editor: "Cataloguer É" },
  ]);
  expect(
    JSON.stringify(await ask(url, "{ changes { nodes { authority { marc } } } }")),
  ).not.toContain("Cataloguer");
  expect(await run(["editor", "add", "Cataloguer É"], options)).toMatchObject({
    status: 2,
    stdout: "",
  });

  expect((await run(["editor", "withdraw", "Cataloguer É"], options)).status).toBe(0);
  expect(await ask(url, VIEWER, token)).toEqual({
    viewer: { isEditor: false, name: null, isEditingOn: false },
  });
  expect((await run(["editor", "list"], options)).stdout).toMatch(
    /^Cataloguer É: token withdrawn \d{4}-/,
  );
  expect((await run(["editor", "withdraw", "Nobody"], options)).status).toBe(2);
});

test("the samples come with a throwaway token, on loopback only", async () => {
  const { url, output } = await startServer(["--sample"]);
  const [token] = /vedette_\w+/.exec(output.stdout);
  expect((await ask(url, VIEWER, token)).viewer.isEditor).toBe(true);
  const open = await startServer(["--sample", "--host", "0.0.0.0"]);
  expect(open.output.stdout).not.toContain("token");
  expect((await ask(open.url.replace("0.0.0.0", "127.0.0.1"), VIEWER)).viewer.isEditingOn).toBe(
    false,
  );
});
