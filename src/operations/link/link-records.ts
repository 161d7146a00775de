import { LRUCache } from "lru-cache";
import type { DataField, MarcRecord } from "../../marc/record.js";
import { FAIR_NAME_SCORE } from "../../rules/citations/certainty.js";
import { keyText } from "../../rules/fields/elements.js";
import { matchKey } from "../../rules/headings/keys.js";
import type { CatalogueHeading } from "../../rules/linking/catalogue-heading.js";
import {
  catalogueHeadingsOf,
  mayControl,
  titleThatMayNameAMeeting,
} from "../../rules/linking/catalogue-heading.js";
import type { Decision } from "../../rules/linking/decision.js";
import { decide } from "../../rules/linking/decision.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { Findings } from "../../rules/resolve/verdict.js";
import { findForHeadings } from "../../store/read/resolve.js";
import { findFormerHeadings } from "../../store/read/versions.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Identification } from "../search/identify.js";
import { identifyCitation } from "../search/identify.js";
import type { Session } from "../session/session.js";
import { renewed } from "../session/session.js";

export type LinkOutcome = Decision<unknown>["outcome"] | "NEAR_MISS" | "SUGGESTED";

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
  readonly #searches = new LRUCache<string, Promise<Identification>>({ max: 500 });

  constructor(session: Session) {
    this.#session = session;
  }

  /** One answer for each record, in the same order. */
  async link(records: readonly MarcRecord[]): Promise<LinkedRecord[]> {
    const headings = records.map(catalogueHeadingsOf);
    const findings = await findForHeadings(this.#session.database, headings.flat());
    const linked: LinkedRecord[] = [];
    const waiting = records.entries();
    const work = async (): Promise<void> => {
      for (const [at, record] of waiting)
        linked[at] = await this.#linkOne(record, headings[at] ?? [], findings);
    };
    await Promise.all(Array.from({ length: SEARCHES_AT_ONCE }, work));
    return linked;
  }

  async #linkOne(
    record: MarcRecord,
    headings: readonly CatalogueHeading[],
    findings: Findings<StoredRecord>,
  ): Promise<LinkedRecord> {
    if (headings.length === 0) return { record, entries: await this.#suggest(record) };
    let { fields } = record;
    const entries: LinkEntry[] = [];
    for (const heading of headings) {
      const decision = await this.#decide(heading, findings);
      const after = "field" in decision ? decision.field : undefined;
      if (after) fields = fields.with(heading.position, after);
      const near = decision.outcome === "NOT_FOUND" ? await this.#findNearMisses(heading) : [];
      const { outcome, candidates } =
        near.length > 0 ? { outcome: "NEAR_MISS" as const, candidates: near } : decision;
      entries.push({ outcome, before: heading.field, after, candidates });
    }
    return { record: fields === record.fields ? record : { ...record, fields }, entries };
  }

  /** A file may change a heading and keep no 411 for the old one. A `$0` and the record's history then tell. */
  async #decide(
    heading: CatalogueHeading,
    findings: Findings<StoredRecord>,
  ): Promise<Decision<StoredRecord>> {
    const decision = decide(heading, findings);
    if (decision.outcome !== "CONTRADICTED") return decision;
    const numbered = heading.identifiers.flatMap((key) => findings.recordNumbered(key) ?? []);
    const former = await findFormerHeadings(
      this.#session.database,
      numbered.map(({ id }) => id),
    );
    const names = numbered.flatMap((authority, at) => {
      const role = isDeleted(authority.record) ? ("DELETED" as const) : ("SEE_FROM" as const);
      return (former[at] ?? []).map((field) => ({
        authority,
        role,
        field: { ...field, tag: `4${field.tag.slice(1)}` },
      }));
    });
    return decide(heading, {
      ...findings,
      namesakesOf: (text) => [
        ...findings.namesakesOf(text),
        ...names.filter(({ field }) => matchKey(keyText(field)) === matchKey(text)),
      ],
    });
  }

  async #findNearMisses({ readings, field }: CatalogueHeading): Promise<StoredRecord[]> {
    const { candidates } = await this.#identify(readings.at(-1) ?? "");
    return candidates
      .filter(({ assessment }) => assessment.nameScore >= FAIR_NAME_SCORE)
      .map(({ authority }) => authority)
      .filter(({ record }) => mayControl(record, field))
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
