import { formatCount } from "../languages/en/counts.js";
import type { ImportCounts, SkipCounts } from "../operations/transfer/import.js";

const SKIP_WORDS: Readonly<Record<keyof SkipCounts, string>> = {
  notAboutMeetings: "not about meetings",
  older: "older than another version",
  repeated: "repeated further on",
  editedHere: "edited here",
  notHeld: "deleting what is not held",
};

export function summarizeImport({ read, ...outcomes }: ImportCounts, skips: SkipCounts): string {
  const parts = Object.entries(outcomes)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${formatCount(count)} ${outcome}`);
  const reasons = (Object.keys(SKIP_WORDS) as (keyof SkipCounts)[])
    .filter((reason) => skips[reason] > 0)
    .map((reason) => `${formatCount(skips[reason])} ${SKIP_WORDS[reason]}`);
  const why = reasons.length > 0 ? `\nSkipped: ${reasons.join(", ")}.` : "";
  return `Read ${formatCount(read, "record")}: ${parts.join(", ")}.${why}`;
}
