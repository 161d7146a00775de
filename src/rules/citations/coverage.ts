import type { NameMatch, Rarity } from "./name-match.js";
import { weightOf } from "./name-match.js";
import type { Citation } from "./reading/citation.js";

/** What a cited word that no name accounts for weighs against a name, by where it stands. */
const BESIDE_NAME = 1;
const AFTER_COMMA = 0.6;
const AWAY_FROM_NAME = 0.2;
/** An acronym beside a name is mostly a sponsor's, a host's, or the name's own. */
const ACRONYM_BESIDE_NAME = 0.35;
/** However long a title is, what it says apart from a whole name weighs no more than this. */
const MAX_AWAY = 0.6;

export interface Accounting {
  /** The indexes of the cited words that any of the meeting's names has. */
  readonly inNames: ReadonlySet<number>;
  /** And of those that its places and additions have. */
  readonly inQualifier: ReadonlySet<number>;
}

/**
 * From 0 to 1: how little the citation says, around the name that was found, which the record does not.
 * "Machine Learning and Applications" is another meeting than "Machine Learning", whereas a subtitle changes nothing.
 */
export function coverageOf(
  match: NameMatch,
  citation: Citation,
  { inNames, inQualifier }: Accounting,
  rarity: Rarity,
): number {
  const { tokens, ofHost, ofPlace } = citation;
  const nearness = nearnessTo(match, citation);
  let [accounted, near, away] = [0, 0, 0];
  for (const [at, token] of tokens.entries()) {
    if (token.kind === "NUMERAL" || token.kind === "WRAPPER") continue;
    const weight = weightOf(token, rarity);
    if (inNames.has(at)) accounted += weight * (token.isAcronym && match.isAcronym ? 2 : 1);
    else if (inQualifier.has(at) || ofHost.has(at) || ofPlace.has(at)) continue;
    else if (!nearness.has(at)) away += weight * AWAY_FROM_NAME;
    else
      near +=
        weight *
        (token.isAcronym && !match.isAcronym ? ACRONYM_BESIDE_NAME : (nearness.get(at) ?? 0));
  }
  const unaccounted = near + (match.isAcronym ? away : Math.min(away, MAX_AWAY));
  return accounted / (accounted + unaccounted || 1);
}

/** The cited words that read as part of one name with those that were found. */
function nearnessTo({ found }: NameMatch, { tokens, ofHost }: Citation): Map<number, number> {
  const nearness = new Map<number, number>();
  const isBoundary = (at: number): boolean => {
    const kind = tokens[at]?.kind;
    return kind === undefined || kind === "NUMERAL" || kind === "WRAPPER" || ofHost.has(at);
  };
  const isInPhrase = (at: number, other: number): boolean =>
    tokens[at]?.phrase === tokens[other]?.phrase;
  for (const start of found) {
    if (tokens[start]?.kind !== "NAME") continue;
    let at = start + 1;
    for (; !isBoundary(at) && isInPhrase(at, start); at++) nearness.set(at, BESIDE_NAME);
    // A name may be a list: "Machine Learning, Optimization and Big Data".
    for (; !isBoundary(at) && (isInPhrase(at, at - 1) || tokens[at]?.before.trim() === ","); at++) {
      if (tokens[at]?.kind === "MEETING" || tokens[at]?.isAcronym) break;
      if (!nearness.has(at)) nearness.set(at, AFTER_COMMA);
    }

    // Before it, a preposition ends the name, unless it leads from a word for a meeting.
    let first = start;
    while (!isBoundary(first - 1) && isInPhrase(first - 1, start)) first--;
    const meetingAt = tokens.findLastIndex(
      ({ kind }, index) => kind === "MEETING" && index >= first && index < start,
    );
    for (at = start - 1; at >= first; at--) {
      if (tokens[at]?.kind === "FUNCTION" && (meetingAt < 0 || at < meetingAt)) break;
      nearness.set(at, BESIDE_NAME);
    }
  }
  return nearness;
}
