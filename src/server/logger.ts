import { fstatSync } from "node:fs";
import { isatty } from "node:tty";
import { destination, type Logger, pino } from "pino";
import type { Settings } from "./settings.js";

/** Lines are gathered for a moment, because a write for each would take a twentieth of a request's time. */
const standardError = destination({
  dest: 2,
  // A reader of the log that falls behind must not stop the server. A file never does, and is cheaper to write at once.
  sync: !isReadByProgram(2),
  minLength: 2048,
  periodicFlush: 50,
  // Within what a pipe takes in one piece, so that the lines of several workers do not mix.
  maxWrite: 4096,
});

// pino does this by itself only for a log that is not written at once.
process.on("exit", () => standardError.flushSync());

function isReadByProgram(descriptor: number): boolean {
  const file = fstatSync(descriptor);
  return file.isFIFO() || file.isSocket() || isatty(descriptor);
}

export function createLogger({ logLevel = "info" }: Settings): Logger {
  return pino({ level: logLevel }, standardError);
}
