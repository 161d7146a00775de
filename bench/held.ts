import { fetchOnce, type Workload } from "./load.js";
import { CHECKED, type Probe } from "./queries.js";
import { asking } from "./vedette.js";

/** One meeting in so many has a work. */
export const WORK_STEPS = { few: 500, many: 10 } as const;

/** A few generated meetings have the same heading by chance, and share their works. */
const MIN_SHARE_RIGHT = 0.99;

interface Listed {
  readonly id: string;
  readonly heading: { readonly display: string };
  readonly works: { readonly totalCount: number };
}

const page = (filter: string): ((text: string) => string) =>
  asking(
    `browse(from:$text,first:20${filter}){nodes{kind heading{display} authority{id heading{display} works{totalCount}}}}`,
  );

async function checked(
  url: string,
  probes: readonly Probe[],
  pathOf: (text: string) => string,
  isRight: (authority: Listed) => boolean,
): Promise<Workload> {
  const listed: Listed[] = [];
  for (const { text } of probes.slice(0, CHECKED)) {
    const { data } = (await (await fetchOnce(url + pathOf(text))).json()) as {
      data: { browse: { nodes: { authority: Listed }[] } };
    };
    listed.push(...data.browse.nodes.map(({ authority }) => authority));
  }
  const right = listed.filter(isRight).length;
  if (right < MIN_SHARE_RIGHT * listed.length || !listed.some(({ works }) => works.totalCount > 0))
    throw new Error(`Of ${listed.length} entries with counts of works, ${right} are right`);
  return { url, paths: probes.map(({ text }) => pathOf(text)) };
}

/** Fails unless the counts are those of the works that were loaded. */
export function countsWorkload(
  url: string,
  probes: readonly Probe[],
  step: number,
): Promise<Workload> {
  return checked(url, probes, page(""), ({ id, works }) => {
    const serial = Number(id.slice("au".length)) - 1;
    return works.totalCount === Number(serial % step === 0);
  });
}

/** Fails unless the entries have works or are series, whose headings have no qualifier. */
export function heldWorkload(url: string, probes: readonly Probe[]): Promise<Workload> {
  return checked(
    url,
    probes,
    page(",withWorks:true"),
    ({ heading, works }) => works.totalCount > 0 || !heading.display.includes("("),
  );
}
