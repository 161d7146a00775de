import { checkRecord } from "../../rules/checks/check-record.js";
import { inTheirFields } from "../../rules/checks/problem-fields.js";
import { staffNotes } from "../../rules/records/staff-notes.js";
import { findAuthorities, findByIdentifiers } from "../../store/read/authorities.js";
import { findTimesSaved, findVersions } from "../../store/read/versions.js";
import { requireEditor } from "../session/access.js";
import { OperationError } from "../session/errors.js";
import { idInUri, parseAuthorityId, readAuthorityId } from "../session/ids.js";
import { checkArguments } from "../session/limits.js";
import { inPortions } from "../session/portions.js";
import type { Session } from "../session/session.js";
import { batched, remembered, versionKey } from "../session/session.js";
import type { VisibleRecord } from "../session/visibility.js";
import { visibleTo } from "../session/visibility.js";

export type Authority = VisibleRecord;

/** An authority as a list gives it. Most lists show no more, so its record is read only on demand. */
export interface ListedAuthority {
  readonly id: number;
  /** Of its heading, with `ANY_DASH`. */
  readonly display: string | undefined;
  readonly workCount?: number;
}

export type AnyAuthority = Authority | ListedAuthority;

const loadIfHeld = batched(async (session, ids: readonly number[]) => {
  session.budget.spendRecords(ids.length);
  return (await findAuthorities(session.database, ids)).map(
    (one) => one && visibleTo(session, one),
  );
});

const loadByIdentifier = batched(async (session, identifiers: readonly string[]) =>
  (await findByIdentifiers(session.database, identifiers)).map(
    (one) => one && visibleTo(session, one),
  ),
);

export function getAuthority(session: Session, id: string): Promise<Authority | undefined> {
  return loadIfHeld(session, parseAuthorityId(id));
}

/** Undefined also for a text that is no id. */
export async function findAuthority(session: Session, id: string): Promise<Authority | undefined> {
  const number = readAuthorityId(id);
  return number === undefined ? undefined : loadIfHeld(session, number);
}

export function getByIdentifier(
  session: Session,
  identifier: string,
): Promise<Authority | undefined> {
  checkArguments({ identifier });
  const id = idInUri(session.baseUrl, identifier);
  return id === undefined ? loadByIdentifier(session, identifier) : loadIfHeld(session, id);
}

export function getByIdentifiers(
  session: Session,
  identifiers: readonly string[],
): Promise<(Authority | undefined)[]> {
  checkArguments({ identifiers });
  return inPortions(session, identifiers, (portion) =>
    Promise.all(portion.map((identifier) => getByIdentifier(session, identifier))),
  );
}

/** The version that a dry run gives has not been saved, and would be now. */
export const loadSavedAt = batched(
  async (session, authorities: readonly Authority[]) =>
    (await findTimesSaved(session.database, authorities)).map((time) => time ?? new Date()),
  versionKey,
);

/** A record that an earlier statement has named. Records are never removed, but a replica may lag. */
export async function loadAuthority(session: Session, id: number): Promise<Authority> {
  const authority = await loadIfHeld(session, id);
  if (authority) return authority;
  throw catchingUp();
}

export function catchingUp(): OperationError {
  return new OperationError("UNAVAILABLE", "The database is catching up. Try again in a moment.");
}

/** A record as it was before an edit that came between two statements of one request. */
export async function loadVersion(
  session: Session,
  authority: Authority,
  version: number,
): Promise<Authority | undefined> {
  const [found] = await findVersions(session.database, authority.id, version, 1);
  return found?.version === version
    ? visibleTo(session, { ...authority, version, record: found.record })
    : undefined;
}

export function readStaffNotes(session: Session, { record }: Authority): string[] {
  requireEditor(session, "staffNotes");
  return staffNotes(record);
}

export const problemsOf = remembered(versionKey, (_, { record }: Authority) =>
  inTheirFields(checkRecord(record), record),
);
