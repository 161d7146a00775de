import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

/** In each of these folders, an entry imports only from those before it. */
const ORDER = {
  src: "marc languages rules headings.ts package-files.ts store operations graphql protocols server cli web",
  "src/rules":
    "text fields meeting headings records links search family citations resolve works linking checks editing derive",
  "src/store": "db rows read search works audit relink write undo backup embedded",
};

const MAX_ENTRIES = 15;

const ALL = readdirSync("src", { recursive: true }).map((name) => join("src", name));

/** For each source file, the files and packages that it imports, types included. */
const IMPORTS = new Map(
  ALL.filter((path) => /\.tsx?$/.test(path)).map((path) => [
    path,
    [
      ...readFileSync(path, "utf8").matchAll(/(?:\bfrom |^import |\bimport\()["']([^"']+)["']/gm),
    ].map(([, name]) =>
      name.startsWith(".")
        ? [".ts", ".tsx"]
            .map((ending) => join(dirname(path), name).replace(/\.js$/, ending))
            .find(existsSync)
        : name,
    ),
  ]),
);

const importsWhere = (isWrong) =>
  [...IMPORTS].flatMap(([from, all]) =>
    all.filter((to) => isWrong(from, to)).map((to) => `${from} → ${to}`),
  );

test.each(Object.entries(ORDER))("imports run one way in %s", (folder, order) => {
  const entries = order.split(" ");
  expect(readdirSync(folder).filter((name) => name !== "README.md")).toEqual(entries.toSorted());
  const rankOf = (path) =>
    path.startsWith(`${folder}/`)
      ? entries.indexOf(path.slice(folder.length + 1).split("/")[0])
      : Number.NaN;
  expect(importsWhere((from, to) => rankOf(to) > rankOf(from))).toEqual([]);
});

test.each([
  ["the rules do no I/O", /^src\/rules/, /^node:|^pg/],
  ["nothing below GraphQL knows of it", /^src\/(marc|rules|store|operations)/, /graphql/],
  ["GraphQL reaches records only through operations", /^src\/graphql/, /^src\/store|^pg/],
  [
    "a protocol reaches records only through operations",
    /^src\/protocols/,
    /^src\/(?:store|graphql)|^pg/,
  ],
  ["the screen is a plain client", /^src\/web/, /^src\/(?!web|languages)/],
  ["nothing imports the screen", /^src\/(?!web)/, /^src\/web/],
])("%s", (_, importer, forbidden) => {
  expect(importsWhere((from, to) => importer.test(from) && forbidden.test(to))).toEqual([]);
});

test("no protocol imports another", () => {
  const protocolOf = (path) => /^src\/protocols\/([^/]+)\//.exec(path)?.[1];
  expect(
    importsWhere(
      (from, to) =>
        from.startsWith("src/protocols") && protocolOf(to) && protocolOf(to) !== protocolOf(from),
    ),
  ).toEqual([]);
});

test("no file imports itself by way of others, even for a type", () => {
  const reaches = (start, goal) => {
    const reached = new Set([start]);
    for (const path of reached) for (const next of IMPORTS.get(path) ?? []) reached.add(next);
    return reached.has(goal);
  };
  expect(importsWhere((from, to) => reaches(to, from))).toEqual([]);
});

test("no folder has more entries than a newcomer can take in", () => {
  const crowded = [...new Set(ALL.map(dirname))].filter(
    (folder) => readdirSync(folder).length > MAX_ENTRIES,
  );
  expect(crowded).toEqual([]);
});

test("no value is cast by way of unknown", () => {
  const casting = [...IMPORTS.keys()].filter((path) =>
    readFileSync(path, "utf8").includes("as unknown as"),
  );
  expect(casting).toEqual([]);
});

test("text is normalized in one place, which no stack of marks can stall", () => {
  const normalizing = [...IMPORTS.keys()].filter(
    (path) => !path.startsWith("src/web") && readFileSync(path, "utf8").includes(".normalize("),
  );
  expect(normalizing).toEqual(["src/marc/text/normalize.ts"]);
});
