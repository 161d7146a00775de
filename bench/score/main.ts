// Scores `search` and `identify` on citations whose right record is known, or drafts on a catalogue.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { importInto, startVedette } from "../vedette.js";
import { scoreDrafts } from "./drafts.js";
import { printHead, printShare } from "./shares.js";

interface Labelled {
  readonly text: string;
  /** Null when the right answer is that the meeting is not held. */
  readonly controlNumber: string | null;
}

interface Named {
  readonly controlNumber: string;
  readonly heading: { readonly display: string } | null;
}

interface Answer {
  readonly search: {
    readonly correctedText: string | null;
    readonly nodes: readonly { authority: Named }[];
  };
  readonly identify: readonly {
    readonly status: string;
    readonly authority: Named | null;
    readonly candidates: readonly { readonly score: number; readonly authority: Named }[];
  }[];
}

const QUERY = `query ($text: String!) {
  search(text: $text, first: 1) { correctedText nodes { authority { ...Named } } }
  identify(texts: [$text]) { status authority { ...Named } candidates { score authority { ...Named } } }
} fragment Named on Authority { controlNumber heading { display } }`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: "boolean" }, drafts: { type: "boolean" } },
});
const [records, citations] = positionals;
if (values.drafts && records) await scoreDrafts(positionals, values.misses ?? false);
else if (records && citations) await scoreCitations(records, readCitations(citations));
else
  throw new Error(
    "Usage: npm run score -- RECORDS CITATIONS.jsonl [--misses], or npm run score -- --drafts CATALOGUE... [--misses]",
  );

async function scoreCitations(file: string, labelled: readonly Labelled[]): Promise<void> {
  const data = mkdtempSync(join(tmpdir(), "vedette-score-"));
  try {
    await importInto(data, file, { rejected: 0 });
    const { url, stop } = await startVedette(data);
    await score(url, labelled).finally(stop);
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}

function readCitations(path: string): Labelled[] {
  const lines = readFileSync(path, "utf8")
    .replace(/^\ufeff/, "")
    .split("\n");
  return lines.flatMap((line, at) => {
    if (line.trim() === "") return [];
    try {
      const { text, controlNumber } = JSON.parse(line);
      if (typeof text === "string" && (typeof controlNumber === "string" || controlNumber === null))
        return { text, controlNumber };
      throw new Error('it needs a "text", and a "controlNumber" that is a string or null');
    } catch (error) {
      throw new Error(`${path}, line ${at + 1}: ${(error as Error).message}`);
    }
  });
}

async function score(url: string, labelled: readonly Labelled[]): Promise<void> {
  const counts = {
    held: 0,
    searched: 0,
    identified: 0,
    sure: 0,
    surelyRight: 0,
    corrected: 0,
    correctedRight: 0,
  };
  for (const { text, controlNumber } of labelled) {
    const { search, identify } = await ask(url, text);
    const { status, authority, candidates = [] } = identify[0] ?? {};
    const isRight = (found: Named | null | undefined): boolean =>
      found?.controlNumber === controlNumber;
    const [searched, identified] = [search.nodes[0]?.authority, candidates[0]?.authority];
    counts.held += Number(controlNumber !== null);
    counts.searched += Number(isRight(searched));
    counts.identified += Number(isRight(identified));
    counts.sure += Number(Boolean(authority));
    counts.surelyRight += Number(isRight(authority));
    counts.corrected += Number(search.correctedText !== null);
    counts.correctedRight += Number(search.correctedText !== null && isRight(searched));
    const isMiss =
      controlNumber === null ? Boolean(authority) : !isRight(authority) || !isRight(searched);
    if (values.misses && isMiss) {
      const likeliest = candidates
        .slice(0, 2)
        .map((one) => [one.score, one.authority.controlNumber, one.authority.heading?.display]);
      console.log(
        JSON.stringify({
          text,
          controlNumber,
          status,
          searched: searched?.controlNumber,
          likeliest,
        }),
      );
    }
  }
  printHead();
  printShare("`search`: the right meeting first", counts.searched, counts.held);
  printShare("`identify`: the right meeting first", counts.identified, counts.held);
  printShare("`identify`: sure answers that are right", counts.surelyRight, counts.sure);
  printShare("`identify`: held meetings found surely", counts.surelyRight, counts.held);
  printShare("`search`: corrections that are right", counts.correctedRight, counts.corrected);
}

async function ask(url: string, text: string): Promise<Answer> {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: QUERY, variables: { text } }),
  });
  const { data: answer, errors } = (await response.json()) as { data: Answer; errors?: unknown };
  if (errors) throw new Error(`For "${text}": ${JSON.stringify(errors)}`);
  return answer;
}
