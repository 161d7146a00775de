import { TOKEN } from "../vedette.js";
import { type Client, graphql, type Request } from "./client.js";
import { FILE_TEXTS, takeIn } from "./file-texts.js";
import { ROUTE_TEXTS } from "./route-texts.js";
import { listTextArguments } from "./schema-texts.js";
import { FILLERS, type Filler } from "./units.js";

/** Ten times the text may take this many times as long. A quadratic reader takes a hundred. */
export const MAX_GROWTH = 30;
const REPEATS = 5;
const RETRIES = 3;

/** Something that reads a text. */
export interface Reader {
  readonly name: string;
  readonly length: number;
  /** Throws if the reader fails, as opposed to refusing the text. */
  readonly read: (text: string) => Promise<unknown>;
}

export interface Growth {
  readonly name: string;
  /** The milliseconds at the reader's length and at a tenth of it, less those of a very short text. */
  readonly long: number;
  readonly short: number;
}

export function listReaders(client: Client): Reader[] {
  const asking = (requestWith: (text: string) => Request) => async (text: string) => {
    const answer = await client.send(requestWith(text));
    if (answer.status >= 500 || /INTERNAL_SERVER_ERROR|"TIMEOUT"/.test(answer.text))
      throw new Error(`status ${answer.status}: ${answer.text.slice(0, 200)}`);
  };
  return [
    ...listTextArguments().map(({ name, isMutation, query, variablesWith }) => ({
      name,
      length: isMutation ? 20_000 : 9000,
      read: asking((text) =>
        graphql(query, variablesWith(text), isMutation || /audit|history/.test(name) ? TOKEN : ""),
      ),
    })),
    ...ROUTE_TEXTS.map((text) => ({ ...text, read: asking(text.requestWith) })),
    ...FILE_TEXTS.map(({ name, fileWith }) => ({
      name,
      length: 60_000,
      read: (text: string) => takeIn(fileWith(text)),
    })),
  ];
}

/** The growth of each text that takes long enough to measure. One that the reader fails on grows without end. */
export async function* growthsOf(
  reader: Reader,
  fillers: readonly Filler[] = FILLERS,
): AsyncGenerator<Growth> {
  const usual = await fastest(reader, "x", REPEATS);
  for (const filler of fillers) {
    const name = `${reader.name} with ${filler.name}`;
    const timeAt = (share: number, repeats: number): Promise<number> =>
      fastest(reader, filler.textOf(reader.length * share), repeats);
    const growthFrom = (whole: number, tenth: number, fixed: number): Growth => ({
      name,
      long: whole - fixed,
      short: Math.max(tenth - fixed, noiseAround(fixed)),
    });
    try {
      const whole = await timeAt(1, 1);
      if (whole - usual <= MAX_GROWTH * noiseAround(usual)) continue;
      let growth = growthFrom(whole, await timeAt(0.1, 1), usual);
      // A pause of the machine must not pass for a fault.
      for (let retry = 0; retry < RETRIES && isTooFast(growth) && growth.long < 5000; retry++) {
        const fixed = Math.min(usual, await timeAt(0.01, REPEATS));
        growth = growthFrom(await timeAt(1, REPEATS), await timeAt(0.1, REPEATS), fixed);
      }
      yield growth;
    } catch (error) {
      yield { name: `${name} (${(error as Error).message})`, long: Infinity, short: 1 };
    }
  }
}

/** A smaller difference from this many milliseconds cannot be measured. */
function noiseAround(milliseconds: number): number {
  return Math.max(0.3, milliseconds / 4);
}

export function isTooFast({ long, short }: Growth): boolean {
  return long > MAX_GROWTH * short;
}

async function fastest({ read }: Reader, text: string, repeats: number): Promise<number> {
  let least = Infinity;
  for (let repeat = 0; repeat < repeats; repeat++) {
    const started = performance.now();
    await read(text);
    least = Math.min(least, performance.now() - started);
  }
  return least;
}
