import type { RecordWithId } from "../links/references.js";
import type { CandidateMeeting, MeetingName } from "./candidate-meeting.js";
import { candidateMeetingOf, sharedNamesOf } from "./candidate-meeting.js";
import type { Assessed } from "./certainty.js";
import { isWorthListing } from "./certainty.js";
import { isPointedTo, type Pointer } from "./numbering.js";
import type { Assessment, Scorer } from "./scorer.js";

/** A record that a citation may mean. */
export interface Ranked<T extends RecordWithId> extends Assessed {
  readonly authority: T;
}

interface Entry<T> {
  readonly authority: T;
  readonly meeting: CandidateMeeting;
  /** The id of the record that a see-also makes its series, whatever their names. */
  seriesId?: number;
  /** It holds until the entry gains names from its series, or becomes the probable one. */
  last?: { readonly basis: string; readonly assessment: Assessment | undefined };
}

/** The records gathered for one citation. Each one added may lend its names to the others of its series. */
export class Ranking<T extends RecordWithId> {
  /** The meeting that the numbering of one series points to. */
  pointed: { readonly seriesKey: string | undefined; readonly pointer: Pointer } | undefined;
  readonly #scorer: Scorer;
  readonly #entries = new Map<number, Entry<T>>();
  /** By series key, and then by text. */
  readonly #sharedNames = new Map<string, Map<string, MeetingName>>();

  constructor(scorer: Scorer) {
    this.#scorer = scorer;
  }

  add(authority: T, series?: T): void {
    const entry: Entry<T> = this.#entries.get(authority.id) ?? {
      authority,
      meeting: candidateMeetingOf(authority.record),
    };
    entry.seriesId ??= series?.id;
    this.#entries.set(authority.id, entry);
    const { seriesKey } = entry.meeting;
    if (seriesKey === undefined) return;
    const shared = this.#sharedNames.get(seriesKey) ?? new Map<string, MeetingName>();
    for (const name of sharedNamesOf(entry.meeting))
      if (!shared.has(name.text)) shared.set(name.text, name);
    this.#sharedNames.set(seriesKey, shared);
  }

  /** The best first. Of equals, the earliest meeting. */
  list(): Ranked<T>[] {
    const ranked = [...this.#entries.values()].flatMap((entry) => {
      const assessment = this.#assess(entry);
      return assessment && isWorthListing(assessment)
        ? { authority: entry.authority, meeting: entry.meeting, assessment }
        : [];
    });
    return ranked.sort(
      (a, b) =>
        b.assessment.score - a.assessment.score ||
        (a.meeting.years?.[0] ?? 0) - (b.meeting.years?.[0] ?? 0) ||
        a.authority.id - b.authority.id,
    );
  }

  #assess(entry: Entry<T>): Assessment | undefined {
    const { meeting, seriesId } = entry;
    const ofSeries = [
      ...(this.#sharedNames.get(meeting.seriesKey ?? "")?.values() ?? []),
      ...(this.#entries.get(seriesId ?? 0)?.meeting.names ?? []),
    ];
    const inherited = meeting.isSeries
      ? []
      : ofSeries.filter(({ text }) => !meeting.names.some((own) => own.text === text));
    const { seriesKey, pointer } = this.pointed ?? {};
    const isProbable =
      pointer !== undefined && seriesKey === meeting.seriesKey && isPointedTo(meeting, pointer);
    const family = { inherited, isProbable, isTied: isProbable && pointer.isTied };
    const basis = `${inherited.length} ${isProbable} ${family.isTied}`;
    if (entry.last?.basis !== basis)
      entry.last = { basis, assessment: this.#scorer.assess(meeting, family) };
    return entry.last.assessment;
  }
}
