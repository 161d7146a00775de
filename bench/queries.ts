import { Random } from "./random.js";
import { type Meeting, meetings } from "./records.js";

export interface Probe {
  readonly text: string;
  /** What a right answer must contain. */
  readonly expected: string;
}

export type Kind = "browse" | "search" | "suggest" | "common" | "typo" | "lookUp";

/** How many answers of each kind are checked. */
export const CHECKED = 300;

const SAMPLE_SIZE = 20_000;

/** For each kind of request, texts taken from records all over the file. */
export function probesFor(count: number): Record<Kind, Probe[]> {
  const random = new Random(2);
  const sample = sampleOf(count, random);
  const keywords = ({ topic }: Meeting): string[] =>
    topic.split(" ").filter((word) => word !== "and");
  const each = (probe: (meeting: Meeting) => [text: string, expected: string]): Probe[] =>
    sample.map(probe).map(([text, expected]) => ({ text, expected }));
  return {
    browse: each(({ name }) => [name, name]),
    search: each((meeting) => {
      const word = random.pick(keywords(meeting));
      return [word, word];
    }),
    suggest: each(({ name, topic }) => {
      const typed = random
        .pick([name, topic])
        .slice(0, 3 + random.below(30))
        .trim();
      return [typed, typed.split(" ").at(-1) ?? ""];
    }),
    common: each(({ name, topic, year }) => {
      const opening = name.slice(0, -topic.length - 1).split(" ");
      const word = random.pick(opening);
      return [`${random.pick(opening)} ${word}${random.chance(0.5) ? ` ${year}` : ""}`, word];
    }),
    typo: each((meeting) => {
      const [longest = "", ...others] = keywords(meeting).sort((a, b) => b.length - a.length);
      const at = 1 + random.below(longest.length - 2);
      return [`${longest.slice(0, at)}x${longest.slice(at + 1)} ${others[0]}`, others[0] ?? ""];
    }),
    lookUp: each(({ lccn, name }) => [lccn, name]),
  };
}

export function sampleOf(count: number, random: Random): Meeting[] {
  const sample: Meeting[] = [];
  for (const meeting of meetings(count)) {
    // Unaccented, because Zebra's default character map does not fold accents.
    const isPlain = /^[ -~]*$/.test(meeting.name);
    if (random.chance(SAMPLE_SIZE / count) && isPlain)
      sample.splice(random.below(sample.length + 1), 0, meeting);
  }
  return sample;
}
