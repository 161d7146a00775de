import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { SaxesParser } from "saxes";

/** Runs a client that we did not write, and gives what it prints. */
export async function runClient(program, args, input) {
  const running = promisify(execFile)(program, args, {
    env: { PATH: process.env.PATH, LANG: "C.UTF-8" },
    maxBuffer: 2 ** 26,
  });
  running.child.stdin.end(input);
  return (await running).stdout;
}

/** The elements of a well-formed document, each with its local name, namespace, attributes and own text. */
export function elementsIn(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const [all, open] = [[], []];
  parser.on("opentag", ({ local, uri, attributes }) => {
    const values = Object.fromEntries(
      Object.values(attributes).map(({ name, value }) => [name, value]),
    );
    open.push({ name: local, uri, attributes: values, text: "" });
    all.push(open.at(-1));
  });
  parser.on("text", (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return Object.assign(all, {
    texts: (name) => all.filter((one) => one.name === name).map(({ text }) => text),
  });
}

/** Text that is markup, or is forbidden, in one format or another. */
export const AWKWARD_NAME = `<b>R&D</b> "Days" ]]> \\ 灯台 Łódź`;
