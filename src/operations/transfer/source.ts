import { MarcError } from "../../marc/errors.js";
import { describePosition, type Position, type Reading, readRecords } from "../../marc/read.js";

export interface Source {
  readonly name: string;
  /** Throws a `MarcError` if the bytes cannot be had. */
  readonly open: () => AsyncIterable<Buffer>;
}

export interface SourceOptions {
  readonly encoding?: string;
  readonly unimarc?: boolean;
  /** Told of all that is wrong with a file, in lines that name the place. */
  readonly report: (line: string) => void;
}

/** A fault of the exporting system can be in every one of a million records. */
const WARNINGS_SHOWN = 5;

/** The readings of a file. If it cannot be read to its end, that is reported and `onFailure` called. */
export async function* readSource(
  source: Source,
  { encoding, unimarc, report }: SourceOptions,
  onFailure: () => void,
): AsyncGenerator<Reading> {
  const counts = new Map<string, number>();
  const warn = (message: string, position?: Position): void => {
    const count = (counts.get(message) ?? 0) + 1;
    counts.set(message, count);
    if (count <= WARNINGS_SHOWN)
      report(`${describeLocation(source, position)}: warning: ${message}`);
  };
  try {
    yield* readRecords(source.open(), { encoding, unimarc, warn });
  } catch (error) {
    if (!(error instanceof MarcError)) throw error;
    report(`${source.name}: ${error.message}`);
    onFailure();
  }
  for (const [message, count] of counts) {
    if (count > WARNINGS_SHOWN) {
      report(
        `${source.name}: warning: in ${count - WARNINGS_SHOWN} more of its records, ${message}`,
      );
    }
  }
}

export function describeLocation({ name }: Source, position: Position | undefined): string {
  return position ? `${name}: ${describePosition(position)}` : name;
}
