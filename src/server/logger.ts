import { destination, type Logger, pino } from "pino";
import type { Settings } from "./settings.js";

/** Lines are gathered for a moment, because a write for each would take a twentieth of a request's time. */
const standardError = destination({
  dest: 2,
  // A reader of the log that falls behind must not stop the server. What waits is written at exit.
  sync: false,
  minLength: 2048,
  periodicFlush: 50,
  // Within what a pipe takes in one piece, so that the lines of several workers do not mix.
  maxWrite: 4096,
});

export function createLogger({ logLevel = "info" }: Settings): Logger {
  return pino({ level: logLevel }, standardError);
}
