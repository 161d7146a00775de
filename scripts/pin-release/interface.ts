import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Each command's flags and arguments as its help lists them, with their choices and defaults. */
export function listCommands(checkout: string): Record<string, string[]> {
  const help = (...words: string[]): string =>
    execFileSync(process.execPath, [join(checkout, "dist/cli/main.js"), ...words, "--help"], {
      encoding: "utf8",
    }).replace(/\n {5,}/g, " ");
  const commandsIn = (text: string, ...parents: string[]): [string, string[]][] => {
    const [, listing = ""] = text.split("Commands:");
    return (listing.match(/(?<=^ {2})(?!help)\w+/gm) ?? []).flatMap((name) => {
      const own = help(...parents, name);
      return [
        [[...parents, name].join(" "), promisesIn(own)],
        ...commandsIn(own, ...parents, name),
      ];
    });
  };
  return Object.fromEntries(commandsIn(help()));
}

function promisesIn(help: string): string[] {
  return [...help.matchAll(/^ {2}(?:-\w, )?([\w-]+)( <)?.*/gm)].flatMap(([line, name, value]) => [
    value ? `${name} VALUE` : `${name}`,
    ...(/choices: ((?:"[^"]+"(?:, )?)+)/.exec(line)?.[1]?.match(/"[^"]+"/g) ?? []).map(
      (choice) => `${name} may be ${choice}`,
    ),
    ...(line.match(/(?<=default: )[^)]+/g) ?? []).map((usual) => `${name} is ${usual} by default`),
  ]);
}

/** The variables in the manual's table of settings. */
export function listSettings(checkout: string): string[] {
  const manual = readFileSync(join(checkout, "docs/operating.md"), "utf8");
  return manual.match(/(?<=^\| `)[A-Z_]+(?=`)/gm) ?? [];
}

/** The names that `vedette/headings` exports, types included. */
export async function listExports(checkout: string): Promise<{ values: string[]; all: string[] }> {
  const library = await import(pathToFileURL(join(checkout, "dist/headings.js")).href);
  const declarations = readFileSync(join(checkout, "dist/headings.d.ts"), "utf8");
  const all = [
    ...declarations.matchAll(/^export (?:type )?\{(.*?)\}|^export (?:declare )?\w+ (\w+)/gms),
  ].flatMap(([, list, one]) => (list ?? one ?? "").match(/\w+(?=\s*(?:,|$))/g) ?? []);
  return { values: Object.keys(library), all };
}

export function digestMigrations(checkout: string): Record<string, string> {
  const folder = join(checkout, "sql");
  return Object.fromEntries(
    readdirSync(folder)
      .filter((name) => /^\d/.test(name))
      .map((name) => [name, hash("sha256", readFileSync(join(folder, name)))]),
  );
}

/** The status and the content type, or the redirect, of each path. */
export async function probeRoutes(url: string, paths: string[]): Promise<Record<string, string>> {
  const routes: Record<string, string> = {};
  for (const path of paths) {
    const { status, headers } = await fetch(url + path, { redirect: "manual" });
    const target = headers.get("location")?.replace(url, "");
    routes[path] = `${status} ${target ?? headers.get("content-type")}`;
  }
  return routes;
}

/** Vedette's own metrics, each with its type and the names of its labels. */
export async function listMetrics(url: string): Promise<string[]> {
  const text = await (await fetch(`${url}/metrics`)).text();
  const lines = text.match(/(?<=^# TYPE )vedette_.*|^vedette_\S+/gm) ?? [];
  return [...new Set(lines.map((line) => line.replace(/="[^"]*"/g, "")))];
}
