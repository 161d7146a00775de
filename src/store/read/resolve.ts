import { matchKey } from "../../rules/headings/keys.js";
import { lookupKeys } from "../../rules/records/identifiers.js";
import type { Findings } from "../../rules/resolve/findings.js";
import type { Queryable } from "../db/queryable.js";
import type { StoredRecord } from "../rows/stored-record.js";
import { findByIdentifiers } from "./authorities.js";
import { findNamesWithKey } from "./names.js";
import { findSuccessions } from "./successors.js";
import { findFormerHeadings } from "./versions.js";

export interface Judged<Question, Answer> {
  readonly question: Question;
  readonly answer: Answer;
  /** The match keys and identifiers that were looked up. The answer holds until a record with one of them changes. */
  readonly keys: ReadonlySet<string>;
}

/**
 * Runs a pure rule on each question, in the same few statements however many there are. What a rule
 * looks up depends on what it has found so far. So it first runs with nothing known, all that it asked
 * for is fetched, and it runs again until it asks for nothing new. Two or three rounds are usual.
 */
export async function judgeAll<Question, Answer>(
  database: Queryable,
  questions: readonly Question[],
  rule: (question: Question, findings: Findings<StoredRecord>) => Answer,
): Promise<Judged<Question, Answer>[]> {
  const names = new LookUp((keys: string[]) => findNamesWithKey(database, keys));
  const numbers = new LookUp((keys: string[]) => findByIdentifiers(database, keys));
  const successions = new LookUp((all: StoredRecord[]) => findSuccessions(database, all), idOf);
  const histories = new LookUp(
    (all: StoredRecord[]) => findFormerHeadings(database, all.map(idOf)),
    idOf,
  );
  const lookUps = [names, numbers, successions, histories];
  const countMisses = (): number => lookUps.reduce((sum, { misses }) => sum + misses, 0);

  const judge = (question: Question): Judged<Question, Answer> => {
    const keys = new Set<string>();
    const answer = rule(question, {
      namesakesOf(text) {
        const key = matchKey(text);
        keys.add(key);
        return names.get(key) ?? [];
      },
      recordNumbered(identifier) {
        for (const key of lookupKeys(identifier)) keys.add(key);
        return numbers.get(identifier);
      },
      successorsOf(deleted) {
        const succession = successions.get(deleted);
        for (const key of succession?.keys ?? []) keys.add(key);
        return succession?.successors ?? [];
      },
      formerHeadingsOf: (authority) => histories.get(authority) ?? [],
    });
    return { question, answer, keys };
  };

  const judged: Judged<Question, Answer>[] = [];
  for (let open = [...questions.entries()]; open.length > 0; ) {
    open = open.filter(([at, question]) => {
      const before = countMisses();
      judged[at] = judge(question);
      return countMisses() > before;
    });
    await Promise.all(lookUps.map((lookUp) => lookUp.fetchMissing()));
  }
  return judged;
}

function idOf({ id }: StoredRecord): number {
  return id;
}

/** Answers from what it has fetched, and notes what it was asked and did not have. */
class LookUp<Subject, Value> {
  misses = 0;
  readonly #known = new Map<unknown, Value | undefined>();
  readonly #missing = new Map<unknown, Subject>();
  readonly #find: (subjects: Subject[]) => Promise<Value[]>;
  readonly #keyOf: (subject: Subject) => unknown;

  constructor(
    find: (subjects: Subject[]) => Promise<Value[]>,
    keyOf = (subject: Subject): unknown => subject,
  ) {
    this.#find = find;
    this.#keyOf = keyOf;
  }

  get(subject: Subject): Value | undefined {
    const key = this.#keyOf(subject);
    if (!this.#known.has(key)) {
      this.#missing.set(key, subject);
      this.misses++;
    }
    return this.#known.get(key);
  }

  async fetchMissing(): Promise<void> {
    if (this.#missing.size === 0) return;
    const values = await this.#find([...this.#missing.values()]);
    for (const [at, key] of [...this.#missing.keys()].entries()) this.#known.set(key, values[at]);
    this.#missing.clear();
  }
}
