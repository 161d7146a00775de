import { type Logger, pino } from "pino";
import type { Settings } from "./settings.js";

export function createLogger({ logLevel = "info" }: Settings): Logger {
  return pino({ level: logLevel }, process.stderr);
}
