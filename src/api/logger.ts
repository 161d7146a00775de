import { type DestinationStream, type Logger, pino } from "pino";
import type { Settings } from "./settings.js";

const MAX_WAIT_MILLISECONDS = 20;

/** Within what a pipe takes in one piece, so that the lines of several workers do not mix. */
const MAX_WRITE_BYTES = 4096;

export function createLogger({ logLevel = "info" }: Settings): Logger {
  return pino({ level: logLevel }, standardError);
}

let waiting = "";

/** Gathers lines for a moment, because a write for each would take a twentieth of a request's time. */
const standardError: DestinationStream = {
  write(line) {
    if (waiting.length + line.length > MAX_WRITE_BYTES) flush();
    if (waiting === "") setTimeout(flush, MAX_WAIT_MILLISECONDS);
    waiting += line;
  },
};

function flush(): void {
  if (waiting !== "") process.stderr.write(waiting);
  waiting = "";
}

process.on("exit", flush);
