import { once } from "node:events";
import { EXIT } from "./exit-status.js";

/** Records and file names may hold escape sequences, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

let outputFailure: NodeJS.ErrnoException | undefined;

/**
 * A failed write must not end the process before its database is stopped. A reader that has gone, as in
 * `vedette … | head`, has all that it wanted. Any other failure is reported, and sets the exit status.
 */
export function watchOutput(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (outputFailure) return;
    outputFailure = error;
    if (error.code === "EPIPE") return;
    printError(
      `vedette: Cannot write to standard output: ${error.message.replace(/, write$/, "")}`,
    );
    process.on("exit", () => {
      process.exitCode = EXIT.failed;
    });
  });
}

export function hasOutputEnded(): boolean {
  return outputFailure !== undefined;
}

export function printLine(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** For a line that the command cannot do without. Gives the cause if it could not be written. */
export function printAndConfirm(text: string): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((done) =>
    process.stdout.write(`${printable(text)}\n`, (error) => done(error ?? undefined)),
  );
}

/** Keeps output from piling up in memory in front of a slow reader. */
export async function whenOutputDrained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, "drain").catch(() => {});
}

export function printError(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
