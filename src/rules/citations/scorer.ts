import type { CandidateMeeting, MeetingName } from "./candidate-meeting.js";
import { coverageOf } from "./coverage.js";
import type { Agreement, Evidence } from "./evidence.js";
import { evidenceOn, indexesAmong, statedNumerals } from "./evidence.js";
import type { NameMatch, Rarity } from "./name-match.js";
import { matchName } from "./name-match.js";
import { namesAnother } from "./other-name.js";
import type { Citation } from "./reading/citation.js";
import { namesIn } from "./reading/names.js";
import type { Token } from "./reading/tokens.js";
import { tokenize } from "./reading/tokens.js";

export interface Assessment extends Evidence {
  /** From 0 to 1. */
  readonly score: number;
  /** The part of the score that the names alone give, from 0 to 1. */
  readonly nameScore: number;
  /** The share of the citation that the names account for. */
  readonly coverage: number;
  /** Its series ties the cited number to its year, or the cited year to its number. */
  readonly isTied: boolean;
  /** The citation gives its meeting an acronym that the record does not have. */
  readonly lacksAcronym: boolean;
  /** The citation has a year or a number that is no part of the name, as "21st" is in "21st Century Forum". */
  readonly citesOneMeeting: boolean;
  /** The citation has a word in or before the name that makes it another meeting's. Only the best candidate is asked. */
  readonly namesAnother: () => boolean;
  readonly matched: MeetingName;
  /** The words of that name which the citation has. */
  readonly words: readonly string[];
}

/** What agreement adds to a name's score, and what a conflict takes from it. */
const POINTS: Readonly<Record<keyof Evidence, Readonly<Record<Agreement, number>>>> = {
  year: { AGREES: 0.25, CONFLICTS: -0.25, NOT_STATED: 0 },
  number: { AGREES: 0.18, CONFLICTS: -0.12, NOT_STATED: 0 },
  place: { AGREES: 0.1, CONFLICTS: -0.03, NOT_STATED: 0 },
};

const FULL_POINTS = 1 + POINTS.year.AGREES + POINTS.number.AGREES + POINTS.place.AGREES;

/** Puts a series before its meetings when nothing speaks for one of them. */
const SERIES_POINTS = 0.02;

/** Puts the meeting that its series' numbering points to before others that say as little. */
const PROBABLE_POINTS = 0.04;
const TIED_POINTS = 0.16;

/** What a part of a name, or initials alone, count for against a whole name. */
const PART_CREDIT = 0.88;
const INITIALS_CREDIT = 0.7;
/** What an acronym counts for where the citation spells out a name, and the record's is another. */
const CONTRADICTED_CREDIT = 0.7;
/** The least share of a name that the citation has if it is all a rare acronym in that name: "SIGKDD 2015". */
const TELLING_ACRONYM_SHARE = 0.75;

/** What else a text says counts for little against the name that it is read to give. */
const READ_NAME_COVERAGE = 0.92;

export interface Family {
  /** The names that it has from its series. */
  readonly inherited: readonly MeetingName[];
  /** Whether the cited number or year would be its own, going by the other meetings of its series. */
  readonly isProbable: boolean;
  /** Whether those leave no doubt of it. */
  readonly isTied: boolean;
}

/** Compares one citation with many meetings. A series repeats its names, so each is worked out once. */
export class Scorer {
  readonly #citation: Citation;
  readonly #rarity: Rarity;
  readonly #spellsOutName: boolean;
  #readName: readonly number[] | undefined;
  readonly #matches = new Map<string, NameMatch>();

  constructor(citation: Citation, rarity: Rarity) {
    this.#citation = citation;
    this.#rarity = rarity;
    const { tokens, ofHost, ofPlace } = citation;
    const own = tokens.filter((_, at) => !ofHost.has(at) && !ofPlace.has(at));
    this.#spellsOutName = own.some(
      (word) =>
        word.kind === "NAME" &&
        !word.isAcronym &&
        own.some(({ kind, phrase }) => kind === "MEETING" && phrase === word.phrase),
    );
  }

  /** Undefined if nothing that matters is in the citation. */
  assess(
    meeting: CandidateMeeting,
    { inherited, isProbable, isTied }: Family,
  ): Assessment | undefined {
    const citation = this.#citation;
    const matches = [...meeting.names, ...inherited]
      .map((name) => ({ name, match: this.#match(name.text) }))
      .filter(({ match }) => match.weight > 0 || (match.share === 1 && match.found.size > 1));
    if (matches.length === 0) return undefined;
    const places = tokenize(meeting.places.join(", "));
    const accounting = {
      inNames: new Set(matches.flatMap(({ match }) => [...match.found])),
      inQualifier: new Set(
        indexesAmong([...places, ...tokenize(meeting.additions.join())], citation.tokens),
      ),
    };
    const spelledOut = Math.max(
      0,
      ...matches.map(({ match }) => (match.isAcronym || match.isByInitials ? 0 : match.share)),
    );
    const hasLongName = meeting.names.some(({ text }) => !this.#match(text).isAcronym);
    const acronymCredit =
      hasLongName && this.#spellsOutName
        ? CONTRADICTED_CREDIT + (1 - CONTRADICTED_CREDIT) * spelledOut
        : 1;

    const scored = matches.map(({ name, match }) => {
      const coverage = Math.max(
        coverageOf(match, citation, accounting, this.#rarity),
        this.#isNameAsRead(match) ? READ_NAME_COVERAGE : 0,
      );
      const share =
        coverage > 0.99 && this.#isTellingAcronym(match)
          ? Math.max(match.share, TELLING_ACRONYM_SHARE)
          : match.share;
      const credit =
        (name.isPart ? PART_CREDIT : 1) *
        (match.isByInitials ? INITIALS_CREDIT : 1) *
        (match.isAcronym ? acronymCredit : 1);
      // A name scores by how much of it the citation has, and by how little else the citation has around it.
      return {
        matched: name,
        words: match.words,
        coverage,
        nameScore: credit * share ** 1.3 * (0.25 + 0.75 * coverage),
      };
    });
    const best = scored.reduce((one, other) => (other.nameScore > one.nameScore ? other : one));
    const evidence = evidenceOn(meeting, places, citation, accounting.inNames);
    const points =
      POINTS.year[evidence.year] +
      POINTS.number[evidence.number] +
      POINTS.place[evidence.place] +
      (meeting.isSeries ? SERIES_POINTS : 0) +
      (isTied ? TIED_POINTS : isProbable ? PROBABLE_POINTS : 0);
    const score =
      Math.max(0, best.nameScore + points * Math.min(1, 0.3 + best.nameScore)) / FULL_POINTS;
    const lacksAcronym =
      citation.acronyms.length > 0 && !citation.acronyms.some((at) => accounting.inNames.has(at));
    const citesOneMeeting = statedNumerals(citation, accounting.inNames).some(
      ({ isFirm }) => isFirm,
    );
    const { name, match } = matches[scored.indexOf(best)] as (typeof matches)[number];
    const hasOwnAcronym = !match.isAcronym && citation.acronyms.length > 0 && !lacksAcronym;
    const isOther = (): boolean =>
      !hasOwnAcronym && namesAnother(tokenize(name.text), match, citation, accounting);
    return {
      ...evidence,
      ...best,
      score,
      isTied,
      lacksAcronym,
      citesOneMeeting,
      namesAnother: isOther,
    };
  }

  /** Whether a name is, word for word, what a cataloguer would read as the meeting's. */
  #isNameAsRead({ share, found, isAcronym }: NameMatch): boolean {
    if (share < 0.97 || isAcronym) return false;
    const { tokens } = this.#citation;
    this.#readName ??= namesIn(this.#citation)
      .slice(0, 1)
      .flatMap(({ span: [from, to], anchor }) =>
        anchor === undefined
          ? []
          : [...tokens.keys()].filter(
              (at) => at >= from && at < to && /^(?:NAME|MEETING)$/.test(tokens[at]?.kind ?? ""),
            ),
      );
    return this.#readName.length > 0 && this.#readName.every((at) => found.has(at));
  }

  #isTellingAcronym({ found, isByInitials }: NameMatch): boolean {
    const cited = [...found].map((at) => this.#citation.tokens[at] as Token);
    return (
      !isByInitials &&
      cited.some(({ isAcronym, key }) => isAcronym && key.length > 3 && this.#rarity(key) > 0.8)
    );
  }

  #match(text: string): NameMatch {
    const match =
      this.#matches.get(text) ?? matchName(tokenize(text), this.#citation, this.#rarity);
    this.#matches.set(text, match);
    return match;
  }
}
