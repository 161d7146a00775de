import { MarcError } from "../../marc/errors.js";
import { describePosition, type Position, type Reading, readRecords } from "../../marc/read.js";
import { Warnings } from "./warnings.js";

export interface Source {
  readonly name: string;
  /** Throws a `MarcError` if the bytes cannot be had. */
  readonly open: () => AsyncIterable<Buffer>;
}

export interface SourceOptions {
  readonly encoding?: string;
  readonly unimarc?: boolean;
  readonly acceptsFragments?: boolean;
  /** Told of all that is wrong with a file, in lines that name the place. */
  readonly report: (line: string) => void;
}

/** The readings of a file. If it cannot be read to its end, that is reported and `onFailure` called. */
export async function* readSource(
  source: Source,
  { encoding, unimarc, acceptsFragments, report }: SourceOptions,
  onFailure: () => void,
  warnings = new Warnings(report),
): AsyncGenerator<Reading> {
  const warn = (message: string, position?: Position, text?: string): void =>
    warnings.add(describeLocation(source, position), message, text);
  try {
    yield* readRecords(source.open(), { encoding, unimarc, acceptsFragments, warn });
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    report(`${source.name}: ${error.message}`);
    onFailure();
  }
  warnings.reportRest(source.name);
}

export function describeLocation({ name }: Source, position: Position | undefined): string {
  return position ? `${name}: ${describePosition(position)}` : name;
}
