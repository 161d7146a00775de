import cliProgress, { MultiBar, Presets } from "cli-progress";
import { formatCount } from "../languages/en/counts.js";
import type { FileSource } from "./files/file-source.js";
import { printable, printError } from "./terminal.js";

export interface Progress {
  update(records: number): void;
  /** Shows the name of a step that cannot be measured in place of the bar, until the next update. */
  startStep(step: string): void;
  /** Prints a line without tearing the bar. */
  report(line: string): void;
  stop(): void;
}

const BAR = "{bar} {percentage}%  {records}  {eta_formatted} left";

/** A bar on standard error, if that is a terminal. Of a pipe only the records can be counted. */
export function showProgress(sources: readonly FileSource[]): Progress {
  if (!process.stderr.isTTY) return { update() {}, startStep() {}, report: printError, stop() {} };
  const isMeasurable = sources.length > 0 && sources.every(({ size }) => size !== undefined);
  const sum = (measure: (source: FileSource) => number): number =>
    sources.reduce((total, source) => total + measure(source), 0);
  const bars = new MultiBar(
    {
      format: (options, state, { records, step }) =>
        step || !isMeasurable
          ? [step && `${step}…`, records].filter(Boolean).join("  ")
          : cliProgress.Format.Formatter({ ...options, format: BAR }, state, { records }),
      clearOnComplete: true,
      barsize: 30,
      etaBuffer: 50,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  const bar = bars.create(sum(({ size = 0 }) => size) || 1, 0, { records: "0 records" });
  return {
    update: (records) =>
      bar.update(
        sum(({ bytesRead }) => bytesRead),
        { records: formatCount(records, "record"), step: undefined },
      ),
    startStep(step) {
      bar.update({ step });
      bars.update();
    },
    report(line) {
      bars.log(`${printable(line)}\n`);
      bars.update();
    },
    stop: () => bars.stop(),
  };
}
