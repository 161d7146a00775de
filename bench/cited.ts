import { fetchOnce, type Workload } from "./load.js";
import { CHECKED, sampleOf } from "./queries.js";
import { Random } from "./random.js";
import type { Meeting } from "./records.js";
import { asking } from "./vedette.js";

/** The longest text that the API takes. */
const LONGEST = 10_000;
const TEXTS = 4000;
const MIN_SHARE_RIGHT = 0.95;

export const CITED_KINDS = ["citation", "common words", "longest text"] as const;
export const CITED_QUERIES = ["identify", "partial search"] as const;

const PATHS = {
  identify: asking(
    "identify(texts:[$text]){status candidates{score authority{id heading{display}}}}",
  ),
  "partial search": asking(
    "search(text:$text,first:20){isPartial nodes{authority{id heading{display}}}}",
  ),
};

interface Answer {
  readonly identify?: readonly { readonly candidates: readonly Found[] }[];
  readonly search?: { readonly isPartial: boolean; readonly nodes: readonly Found[] };
}

interface Found {
  readonly authority: { readonly id: string };
}

interface Cited {
  readonly text: string;
  /** The id of the meeting that it means, if it means one. */
  readonly id?: string;
}

function textsFor(count: number): Record<(typeof CITED_KINDS)[number], Cited[]> {
  const random = new Random(3);
  const sample = sampleOf(count, random)
    .filter(({ qualifier }) => qualifier !== "")
    .slice(0, TEXTS);
  const uses = new Map<string, number>();
  for (const { topic } of sample) {
    for (const word of topic.split(/ (?:and )?/)) uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  const words = [...uses].sort(([, a], [, b]) => b - a).map(([word]) => word.normalize());
  const some = (length: number, among: readonly string[]): string =>
    Array.from({ length }, () => random.pick(among)).join(" ");
  const cite = ({ name, qualifier, year, city, serial }: Meeting): Required<Cited> => ({
    text: `Proceedings of the ${/\d+[a-z]{2}/.exec(qualifier)?.[0] ?? ""} ${name}, ${city}, June 3-5, ${year}`,
    id: `au${serial + 1}`,
  });
  return {
    citation: sample.map(cite),
    "common words": sample.map(({ year }) => ({
      text: `Proceedings of the International Conference on ${some(4, words.slice(0, 30))}, ${year}`,
    })),
    "longest text": sample
      .slice(0, TEXTS / 10)
      .map(cite)
      .map(({ text, id }) => {
        const padding = (): string =>
          some(700, words)
            .toLowerCase()
            .replace(/[^ -~]/g, "")
            .slice(0, (LONGEST - text.length) / 2 - 2);
        return { text: `${padding()}. ${text}. ${padding()}`, id };
      }),
  };
}

/** Fails unless nearly every cited meeting comes first, and no search is answered by all its words. */
export async function citedWorkloads(url: string, count: number): Promise<Map<string, Workload>> {
  const texts = textsFor(count);
  const workloads = new Map<string, Workload>();
  for (const query of CITED_QUERIES) {
    for (const kind of CITED_KINDS) {
      const checked = texts[kind].slice(0, CHECKED);
      let right = 0;
      for (const { text, id } of checked) {
        const { data } = (await (await fetchOnce(url + PATHS[query](text))).json()) as {
          data: Answer;
        };
        const [first] = data.identify?.[0]?.candidates ?? data.search?.nodes ?? [];
        if (
          first &&
          data.search?.isPartial !== false &&
          first.authority.id === (id ?? first.authority.id)
        )
          right++;
      }
      if (right < MIN_SHARE_RIGHT * checked.length)
        throw new Error(
          `For ${query} of a ${kind}, ${right} of ${checked.length} answers are right`,
        );
      workloads.set(`${query}, ${kind}`, {
        url,
        paths: texts[kind].map(({ text }) => PATHS[query](text)),
      });
    }
  }
  return workloads;
}
