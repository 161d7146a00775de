import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("vedette/headings bundles for a browser from the rules alone, and runs without Node's globals", async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: 'export * from "vedette/headings"', resolveDir: "." },
    bundle: true,
    platform: "browser",
    globalName: "vedette",
    write: false,
    metafile: true,
  });
  expect(
    Object.keys(metafile.inputs).filter(
      (path) => !/^dist\/(rules|marc|languages|headings)|^<stdin>/.test(path),
    ),
  ).toEqual([]);
  const { buildHeading, readHeading, inspectField } = runInNewContext(
    `${outputFiles[0].text}; vedette`,
  );
  expect(buildHeading({ name: "Expo", dates: ["1967"] }).field).toBe("111 2#$aExpo$d(1967)");
  expect(readHeading("111 2#$aExpo$xHistory", { dash: "--" }).display).toBe("Expo--History");
  expect(inspectField("111 3#$aExpo").problems[0].code).toBe("INDICATOR_INVALID");
});
