import { LRUCache } from "lru-cache";
import { groupBy } from "../../marc/group-by.js";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { FAIR_NAME_SCORE } from "../../rules/citations/certainty.js";
import type { Decision } from "../../rules/linking/decision.js";
import { decide } from "../../rules/linking/decision.js";
import { repeatsAmong } from "../../rules/linking/duplicates.js";
import type { NumberOptions } from "../../rules/linking/numbers.js";
import { titleThatMayNameAMeeting } from "../../rules/linking/title.js";
import { bareNameOf, citedInField } from "../../rules/resolve/cited-heading.js";
import { mayControl } from "../../rules/resolve/control.js";
import { sharesDistinctiveWord } from "../../rules/resolve/other-words.js";
import type { CitedMeeting } from "../../rules/works/cited-meetings.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import type { Judged } from "../../store/read/resolve.js";
import { judgeAll } from "../../store/read/resolve.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Identification } from "../search/identify.js";
import { identifyCitation } from "../search/identify.js";
import type { Session } from "../session/session.js";
import { renewed } from "../session/session.js";

export type LinkOutcome = Decision<unknown>["outcome"] | "DUPLICATE" | "NEAR_MISS" | "SUGGESTED";

/** What was done about one heading, or is suggested for a record that has none. */
export interface LinkEntry {
  readonly outcome: LinkOutcome;
  readonly before?: DataField;
  readonly after?: DataField;
  readonly candidates: readonly StoredRecord[];
}

export interface LinkedRecord {
  /** The very same object, if nothing was changed. */
  readonly record: MarcRecord;
  readonly entries: readonly LinkEntry[];
}

const MAX_CANDIDATES = 5;
/** While PostgreSQL looks for the candidates of one text, those of another are scored. */
const SEARCHES_AT_ONCE = 4;

/** Brings the meeting headings of bibliographic records into line with the authority file. */
export class Linker {
  readonly #session: Session;
  readonly #options: NumberOptions;
  readonly #searches = new LRUCache<string, Promise<Identification>>({ max: 500 });

  constructor(session: Session, options: NumberOptions = {}) {
    this.#options = options;
    this.#session = session;
  }

  /** One answer for each record, in the same order. */
  async link(records: readonly MarcRecord[]): Promise<LinkedRecord[]> {
    const asked = records.flatMap((record) =>
      citedMeetings(record).map((meeting) => ({ ...meeting, record })),
    );
    const judged = await judgeAll(this.#session.database, asked, ({ field, record }, findings) =>
      decide(field, record, findings, this.#options),
    );
    const decided = groupBy(judged, ({ question }) => question.record);
    const linked: LinkedRecord[] = [];
    const waiting = records.entries();
    const work = async (): Promise<void> => {
      for (const [at, record] of waiting)
        linked[at] = await this.#linkOne(record, decided.get(record) ?? []);
    };
    await Promise.all(Array.from({ length: SEARCHES_AT_ONCE }, work));
    return linked;
  }

  async #linkOne(
    record: MarcRecord,
    decided: readonly Judged<CitedMeeting, Decision<StoredRecord>>[],
  ): Promise<LinkedRecord> {
    if (decided.length === 0) return { record, entries: await this.#suggest(record) };
    const settled = decided.flatMap(({ question: { field, position }, answer }) => {
      const [isChanged, authorityId] = ["field" in answer, answer.candidates[0]?.id ?? 0];
      return isChanged || answer.outcome === "IN_ORDER"
        ? { position, field: "field" in answer ? answer.field : field, isChanged, authorityId }
        : [];
    });
    const repeats = repeatsAmong(settled);
    const changes = new Map(
      settled
        .filter((one) => one.isChanged || repeats.has(one))
        .map((one) => [one.position, repeats.has(one) ? undefined : one.field]),
    );
    const entries: LinkEntry[] = [];
    for (const {
      question: { field, position },
      answer: decision,
    } of decided) {
      const after = changes.get(position);
      const near = decision.outcome === "NOT_FOUND" ? await this.#findNearMisses(field) : [];
      const { outcome, candidates } =
        near.length > 0 ? { outcome: "NEAR_MISS" as const, candidates: near } : decision;
      const isRemoved = changes.has(position) && !after;
      entries.push({
        outcome: isRemoved ? "DUPLICATE" : outcome,
        before: field,
        after,
        candidates,
      });
    }
    return { record: changes.size > 0 ? withChanges(record, changes) : record, entries };
  }

  async #findNearMisses(field: DataField): Promise<StoredRecord[]> {
    const cited = citedInField(field);
    const { candidates } = await this.#identify(bareNameOf(cited));
    return candidates
      .filter(({ assessment }) => assessment.nameScore >= FAIR_NAME_SCORE)
      .map(({ authority }) => authority)
      .filter(({ record }) => mayControl(record, field))
      .filter(({ record }) => sharesDistinctiveWord(cited.readings.at(-1)?.elements ?? [], record))
      .slice(0, MAX_CANDIDATES);
  }

  async #suggest(record: MarcRecord): Promise<LinkEntry[]> {
    const title = titleThatMayNameAMeeting(record);
    const authority = title === undefined ? undefined : (await this.#identify(title)).authority;
    return authority ? [{ outcome: "SUGGESTED", candidates: [authority] }] : [];
  }

  #identify(text: string): Promise<Identification> {
    const search = this.#searches.get(text) ?? identifyCitation(renewed(this.#session), text, {});
    this.#searches.set(text, search);
    return search;
  }
}

/** `changes` has the new field for a position, or undefined for a field that goes. */
function withChanges(
  record: MarcRecord,
  changes: ReadonlyMap<number, DataField | undefined>,
): MarcRecord {
  const fields = record.fields.flatMap((field, at) =>
    changes.has(at) ? (changes.get(at) ?? []) : field,
  );
  const dataOrder = fields.length === record.fields.length ? record.dataOrder : undefined;
  return { ...record, fields, dataOrder };
}
