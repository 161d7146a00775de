import { pipeline } from "node:stream/promises";
import { hasOutputEnded, printable } from "../terminal.js";
import { OutputFile } from "./output.js";

export type Text = AsyncIterable<string>;

/** `-` is standard output. */
export function writeText(text: Text, path: string, signal: AbortSignal): Promise<void> {
  return path === "-" ? writeOut(text, signal) : writeFile(text, path, signal);
}

async function writeOut(text: Text, signal: AbortSignal): Promise<void> {
  async function* forTerminal(): Text {
    for await (const part of text) yield printable(part);
  }
  await pipeline(process.stdout.isTTY ? forTerminal() : text, process.stdout, {
    signal,
    end: false,
  }).catch((error) => {
    // A failure of standard output is reported by its own listener.
    if (!hasOutputEnded()) throw error;
  });
}

async function writeFile(text: Text, path: string, signal: AbortSignal): Promise<void> {
  const file = new OutputFile(path);
  try {
    for await (const part of text) {
      signal.throwIfAborted();
      file.write(part);
    }
    file.keep();
  } finally {
    file.discard();
  }
}
