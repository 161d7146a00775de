import { displayHeading, headingOf } from "../../rules/headings/heading.js";
import { citedInField } from "../../rules/resolve/cited-heading.js";
import type { CitedMeeting } from "../../rules/works/cited-meetings.js";
import { citedMeetings } from "../../rules/works/cited-meetings.js";
import { readWorkIdentifier } from "../../rules/works/derive-work.js";
import { findWorkIdByNumbers, findWorkLinks, findWorksById } from "../../store/works/works.js";
import type { AnyAuthority } from "../authorities/records.js";
import type { Resolution } from "../search/resolve.js";
import { resolveCited } from "../search/resolve.js";
import type { Quota } from "../session/budget.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import { batched } from "../session/session.js";
import type { VisibleRecord } from "../session/visibility.js";
import { visiblePosition, visibleTo } from "../session/visibility.js";

/** A bibliographic record, as reached from one of the meetings that it names. */
export interface Work extends VisibleRecord {
  readonly sortKey: string;
  /** The indexes of the fields that name that meeting. */
  readonly positions: readonly number[];
  /** The meetings whose list it was read from. */
  readonly listOf?: readonly number[];
}

/** Reached from no meeting, it stands for all those that it names. */
export const getWork = batched(async (session, ids: readonly number[]) =>
  (await findWorksById(session.database, ids)).map(
    (work): Work | undefined =>
      work && {
        ...visibleTo(session, work),
        sortKey: "",
        positions: citedMeetings(work.record).map(({ position }) => position),
      },
  ),
);

/** Proceedings that also have their meeting as a subject are first of all by it. */
export function citationOf(work: Work): CitedMeeting {
  const positions = work.positions.map((position) => visiblePosition(work, position));
  const own = citedMeetings(work.record).filter(({ position }) => positions.includes(position));
  return own.find(({ role }) => role === "BY") ?? (own[0] as CitedMeeting);
}

export async function getWorkByIdentifier(
  session: Session,
  identifier: string,
): Promise<Work | undefined> {
  checkArguments({ identifier });
  const id = await findWorkIdByNumbers(session.database, readWorkIdentifier(identifier));
  return id === undefined ? undefined : getWork(session, id);
}

const loadLinks = batched((session, ids: readonly number[]) =>
  findWorkLinks(session.database, ids),
);

/** The record that lists the work for the field which `citationOf` gives. */
export async function findMeetingOf(
  session: Session,
  work: Work,
): Promise<AnyAuthority | undefined> {
  const { position } = citationOf(work);
  const ids = (await loadLinks(session, work.id))
    .filter((link) => visiblePosition(work, link.position) === position)
    .flatMap(({ authorityId }) => authorityId ?? []);
  const id = work.listOf
    ? ids.find((one) => work.listOf?.includes(one))
    : ids.length === 1
      ? ids[0]
      : undefined;
  return id === undefined ? undefined : { id, display: undefined };
}

/** The verdict on each field that names a meeting, in the order of the record. */
export function listMeetings(
  session: Session,
  { record }: Work,
  quota: Quota,
): Promise<Resolution[]> {
  const cited = citedMeetings(record);
  quota.reserve(cited.length);
  return Promise.all(
    cited.map(({ field }) => {
      const input = displayHeading(headingOf(field, { format: "BIBLIOGRAPHIC" }), "--");
      return resolveCited(session, {
        input,
        cited: citedInField(field, record),
        thesaurus: undefined,
      });
    }),
  );
}
