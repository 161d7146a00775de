import { destination, type Logger, pino } from "pino";
import type { Settings } from "./settings.js";

/** Lines are gathered for a moment, because a write for each would take a twentieth of a request's time. */
const standardError = destination({
  dest: 2,
  sync: true,
  minLength: 2048,
  periodicFlush: 50,
  // Within what a pipe takes in one piece, so that the lines of several workers do not mix.
  maxWrite: 4096,
});

process.on("exit", () => standardError.flushSync());

export function createLogger({ logLevel = "info" }: Settings): Logger {
  return pino({ level: logLevel }, standardError);
}
