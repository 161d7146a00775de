import { keyText } from "../../rules/headings/heading.js";
import { filingKey, matchKey } from "../../rules/keys.js";
import { isDeleted, isReferenceRecord, mainField } from "../../rules/records/authority.js";
import { type CitedHeading, readCitedHeading } from "../../rules/search/cited-heading.js";
import { hasTerm, readQuery } from "../../rules/search/query.js";
import { indexWords } from "../../rules/search/words.js";
import type { KeyedHeading } from "../../store/find-by-key.js";
import type { StoredRecord } from "../../store/stored-record.js";
import type { Context } from "../context.js";
import type { ResolutionStatus } from "../generated.js";
import { type Match, matchedField } from "./match.js";
import { searchPage } from "./search-page.js";

export interface Resolution {
  readonly input: string;
  readonly cited: CitedHeading;
  readonly status: ResolutionStatus;
  /** The records that have the very name, or that replace the one that had it. */
  readonly exact: readonly Match[];
}

const NEAR_MISSES = 5;
const NEAR_MISSES_CONSIDERED = 40;

/**
 * Only the same match key resolves a heading. A `$0` chooses among the records that have it, but is
 * only a candidate against the text: a number copied from the 9th meeting does not make it the 10th.
 */
export async function resolveHeading(input: string, context: Context): Promise<Resolution> {
  const cited = readCitedHeading(input);
  const [numbered, named] = await Promise.all([
    Promise.all(
      cited.identifiers.map((identifier) => context.authorityByIdentifier.load(identifier)),
    ),
    Promise.all(cited.readings.map((reading) => context.headingsWithKey.load(matchKey(reading)))),
  ]);
  const chosen = numbered.find((authority) => authority !== undefined);
  const resolved = (
    status: ResolutionStatus,
    found: readonly Pick<Match, "authority" | "field">[],
  ): Resolution => {
    const { terms } = readQuery(cited.readings[0] ?? "");
    const exact = oneForEachRecord(found).map(({ authority, field }) => ({
      authority,
      field,
      terms,
      kind: "EXACT" as const,
    }));
    return {
      input,
      cited,
      exact,
      status: exact.length > 1 && status !== "REPLACED" ? "AMBIGUOUS" : status,
    };
  };
  const successorsOf = async (
    gone: readonly StoredRecord[],
  ): Promise<Pick<Match, "authority" | "field">[]> =>
    (await Promise.all(gone.map((authority) => context.successors.load(authority))))
      .flat()
      .map((authority) => ({ authority, field: mainField(authority.record) }));

  for (const [at, all] of named.entries()) {
    const ofChosen = all.filter(({ authority }) => authority.id === chosen?.id);
    const headings = ofChosen.length > 0 ? ofChosen : all;
    const inRole = (role: KeyedHeading["role"]): KeyedHeading[] =>
      headings.filter(
        (heading) => heading.role === role && !isReferenceRecord(heading.authority.record),
      );
    const [authorized, variants] = [inRole("HEADING"), inRole("SEE_FROM")];
    const reading = cited.readings[at] ?? "";
    // "S.E.G." and "SEG" have one match key, and one can be the variant of the other.
    const isAsWritten = ({ field }: KeyedHeading): boolean =>
      filingKey(keyText(field)) === filingKey(reading);
    const closest = (some: KeyedHeading[]): KeyedHeading[] =>
      some.some(isAsWritten) ? some.filter(isAsWritten) : some;
    if (authorized.some(isAsWritten) || (authorized.length > 0 && !variants.some(isAsWritten))) {
      return resolved("AUTHORIZED", closest(authorized));
    }
    const successors = await successorsOf(inRole("DELETED").map(({ authority }) => authority));
    if (successors.length > 0) return resolved("REPLACED", successors);
    if (variants.length > 0) return resolved("VARIANT", closest(variants));
  }
  const successors = chosen && isDeleted(chosen.record) ? await successorsOf([chosen]) : [];
  return resolved(successors.length > 0 ? "REPLACED" : "NOT_FOUND", successors);
}

/** The exact matches, or else the nearest misses: those that have the most of the heading's words. */
export async function candidatesFor(
  { exact, cited }: Resolution,
  context: Context,
): Promise<readonly Match[]> {
  if (exact.length > 0) return exact;
  const heading = cited.readings.at(-1) ?? "";
  const { terms } = readQuery(heading);
  const numbered = await Promise.all(
    cited.identifiers.map((identifier) => context.authorityByIdentifier.load(identifier)),
  );
  const byNumber = numbered.flatMap((authority) => {
    const field = authority && !isDeleted(authority.record) && mainField(authority.record);
    return field ? { authority, field, terms, kind: "WORDS" as const } : [];
  });
  const found: Match[] = [];
  for (const text of new Set([heading, cited.name])) {
    found.push(...(await searchPage(context.pool, { text, first: NEAR_MISSES_CONSIDERED })).nodes);
  }
  const closeness = (match: Match): number => {
    const words = indexWords(keyText(matchedField(match)));
    return terms.filter((term) => hasTerm(words, term)).length - words.length / 1000;
  };
  const ranked = found
    .map((match) => ({ match, closeness: closeness(match) }))
    .sort((a, b) => b.closeness - a.closeness)
    .map(({ match }) => ({ ...match, terms, kind: "WORDS" as const }));
  return oneForEachRecord([...byNumber, ...ranked]).slice(0, NEAR_MISSES);
}

function oneForEachRecord<T extends Pick<Match, "authority">>(found: readonly T[]): T[] {
  return found.filter(
    ({ authority }, at) => found.findIndex((one) => one.authority.id === authority.id) === at,
  );
}
