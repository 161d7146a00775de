import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const MAY_IMPORT = {
  marc: [],
  rules: ["marc"],
  store: ["marc", "rules"],
  transfer: ["marc", "rules", "store"],
  api: ["marc", "rules", "store"],
  cli: ["marc", "rules", "store", "transfer", "api"],
  web: [],
};

test.each(Object.entries(MAY_IMPORT))(
  "%s imports only from the layers below it",
  (layer, allowed) => {
    const files = readdirSync(join("src", layer), { recursive: true }).filter((name) =>
      /\.tsx?$/.test(name),
    );
    const imported = files.flatMap((name) =>
      [
        ...readFileSync(join("src", layer, name), "utf8").matchAll(
          /(?:from |import\()"(\.[^"]+)"/g,
        ),
      ].map(([, path]) => join(layer, dirname(name), path).split("/")[0]),
    );
    expect(imported.filter((other) => other !== layer && !allowed.includes(other))).toEqual([]);
  },
);
