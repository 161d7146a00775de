import type { Language } from "../../languages/languages.js";
import { isObject } from "../../marc/json/is-object.js";
import type { Row } from "../../operations/search/identify-row.js";
import { identifyRow } from "../../operations/search/identify-row.js";
import { OperationError } from "../../operations/session/errors.js";
import { explainFailure, isFaultOfRequest } from "../../operations/session/failures.js";
import { checkArguments } from "../../operations/session/limits.js";
import type { Session } from "../../operations/session/session.js";
import { renewed } from "../../operations/session/session.js";
import { readCitation } from "../../rules/citations/reading/citation.js";
import { numberIn } from "../../rules/meeting/ordinals.js";
import { yearsInDate } from "../../rules/meeting/years.js";
import { describe, entityOf, idOf, MEETING_TYPE, meetingType } from "./entities.js";

const DEFAULT_LIMIT = 5;
/** Each takes the whole time limit, and the client would give up on the batch. */
const MAX_TIMEOUTS = 3;
const IDENTIFIER_PREFIXES = new Map([
  ["identifier", ""],
  ["controlNumber", ""],
  ["uri", ""],
  ["lccn", ""],
  ["gnd", "(DE-588)"],
  ["wikidata", ""],
  ["viaf", "(viaf)"],
]);

/**
 * A query that fails gets an `error`, and the others are answered all the same. One that timed out
 * gets no `result` beside it: OpenRefine would record an empty one as "no match".
 */
export async function answerQueries(
  session: Session,
  queries: Record<string, unknown>,
  language: Language,
): Promise<object> {
  const answers: [string, object][] = [];
  let timeouts = 0;
  // One at a time, so that a batch does not take every connection from the other requests.
  for (const [key, query] of Object.entries(queries)) {
    try {
      if (timeouts >= MAX_TIMEOUTS)
        throw new OperationError(
          "TIMEOUT",
          "Not tried, because the database took too long for earlier queries. Send it again.",
        );
      const result = await session.turns.take(() =>
        candidatesFor(renewed(session), query, language),
      );
      answers.push([key, { result }]);
    } catch (error) {
      const failure = error instanceof OperationError ? error : explainFailure(error);
      if (!isFaultOfRequest(failure) && failure.code !== "TIMEOUT") throw error;
      if (failure.code === "TIMEOUT") timeouts++;
      answers.push([
        key,
        { result: failure.code === "TIMEOUT" ? undefined : [], error: failure.message },
      ]);
    }
  }
  return Object.fromEntries(answers);
}

async function candidatesFor(
  session: Session,
  query: unknown,
  language: Language,
): Promise<object[]> {
  if (!isObject(query)) throw badQuery("A query must be an object.");
  const row = rowOf(query);
  if (row.text === "" && row.identifiers.length === 0)
    throw badQuery('A query needs a text in "query", or an identifier among its "properties".');
  const types = [query.type ?? []].flat().filter(Boolean);
  if (types.length > 0 && !types.includes(MEETING_TYPE) && query.type_strict !== "should")
    return [];
  const limit = typeof query.limit === "number" && query.limit >= 1 ? query.limit : DEFAULT_LIMIT;
  return (await identifyRow(session, row)).slice(0, limit).map(({ authority, score, isSure }) => ({
    ...entityOf(authority),
    description: describe(authority),
    type: [meetingType(language)],
    score: Math.round(score * 1000) / 10,
    match: isSure,
  }));
}

function rowOf({ query, properties }: Record<string, unknown>): Row {
  const given = (Array.isArray(properties) ? properties : []).filter(isObject);
  const named = given.map(({ pid, v }) => ({ id: idOf(pid, '"pid"'), v }));
  const valuesOf = (...ids: string[]): string[] =>
    named
      .filter(({ id }) => ids.includes(id))
      .flatMap(({ v }) => [v].flat().map(textOf))
      .filter(Boolean);
  const [date = "", number] = [
    valuesOf("year", "date", "startDate").join(" "),
    valuesOf("number")[0],
  ];
  checkArguments({ query: textOf(query), date, number });
  return {
    text: textOf(query),
    identifiers: [...IDENTIFIER_PREFIXES].flatMap(([id, prefix]) =>
      valuesOf(id).map((value) => (/^[(h]/.test(value) ? value : prefix + value)),
    ),
    year: yearsInDate(date)?.[0],
    number:
      number === undefined
        ? undefined
        : (numberIn(number) ?? readCitation(number).numerals[0]?.number),
    place: valuesOf("place").join(", ") || undefined,
    thesaurus: valuesOf("thesaurus")[0],
  };
}

/** A cell may be a number, or an entity of another service. */
function textOf(value: unknown): string {
  if (isObject(value)) return textOf(value.name ?? value.id);
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}

function badQuery(message: string): OperationError {
  return new OperationError("BAD_INPUT", message);
}
