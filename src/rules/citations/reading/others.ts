import { CREDIT_PHRASES, HOST_PHRASES, IMPRINT_WORDS, MONTHS } from "../../meeting/vocabulary.js";
import type { Token } from "./tokens.js";

// The words of a text that are about someone or something else than its meeting.

function opensWith(
  phrases: readonly (readonly string[])[],
  tokens: readonly Token[],
  at: number,
): boolean {
  const { key, isAcronym } = tokens[at] as Token;
  return (
    !isAcronym &&
    phrases.some(
      (words) =>
        words[0] === key && words.every((word, offset) => tokens[at + offset]?.key === word),
    )
  );
}

/** A credit runs to the end of its line, or to a date. Within a name, "Editors" is none. */
export function indexesOfCredits(tokens: readonly Token[]): Set<number> {
  const indexes = new Set(indexesOfImprints(tokens));
  for (const [at, { before, kind, phrase }] of tokens.entries()) {
    const previous = tokens[at - 1];
    const isApart = previous?.phrase !== phrase || /[\n/]/.test(before);
    const goesOn =
      indexes.has(at - 1) &&
      kind !== "NUMERAL" &&
      kind !== "MEETING" &&
      (!/[\n;:]/.test(before) || previous?.kind === "FUNCTION");
    if (goesOn || (isApart && opensWith(CREDIT_PHRASES, tokens, at))) indexes.add(at);
  }
  return indexes;
}

/** A host's name runs to the end of its phrase, and takes in what is in brackets after it. */
export function indexesOfHosts(tokens: readonly Token[]): Set<number> {
  const indexes = new Set<number>();
  const firstMeeting = tokens.findIndex(
    ({ kind, isAcronym }, at) =>
      kind === "MEETING" ||
      tokens[at + 1]?.before.trim() === "@" ||
      (isAcronym && tokens[at + 1]?.kind === "NUMERAL"),
  );
  if (firstMeeting < 0) return indexes;
  let hostPhrase: number | undefined;
  for (const [at, { phrase, before }] of tokens.entries()) {
    if (at <= firstMeeting) continue;
    const opensHost = opensWith(HOST_PHRASES, tokens, at);
    if (opensHost || before.includes("@") || (indexes.has(at - 1) && before.includes("(")))
      hostPhrase = phrase;
    if (phrase === hostPhrase) indexes.add(at);
  }
  return indexes;
}

/** The lines of a title page that name its publisher, its editors or its series. */
function indexesOfImprints(tokens: readonly Token[]): number[] {
  const starts = [...tokens.keys()].filter((at) => at === 0 || tokens[at]?.before.includes("\n"));
  if (starts.length < 3) return [];
  return starts.flatMap((start, at) => {
    const line = tokens.slice(start, starts[at + 1]);
    const goesOnWithName = tokens[start - 1]?.kind === "FUNCTION";
    const isOfMeeting = line.some(({ kind, key }) => kind === "MEETING" || MONTHS.has(key));
    const opensWithOne = IMPRINT_WORDS.has(line[0]?.key ?? "");
    const isImprint =
      line.some(({ key }) => IMPRINT_WORDS.has(key)) && (opensWithOne || !isOfMeeting);
    return isImprint && !goesOnWithName ? line.map((_, offset) => start + offset) : [];
  });
}
