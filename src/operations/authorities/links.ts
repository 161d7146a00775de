import { subfieldValue } from "../../marc/record.js";
import { keyText } from "../../rules/fields/elements.js";
import { holdsHeading, isEquivalentTag, isSeeAlsoTag } from "../../rules/fields/heading-fields.js";
import type { HeadingType } from "../../rules/headings/heading-type.js";
import { typeOfHeading } from "../../rules/headings/heading-type.js";
import { matchKey } from "../../rules/headings/keys.js";
import type { Equivalent } from "../../rules/links/equivalents.js";
import { equivalentsOf } from "../../rules/links/equivalents.js";
import type { Link, Reference } from "../../rules/links/references.js";
import { reciprocalOf, seeAlsoReferences } from "../../rules/links/references.js";
import { namesMeeting } from "../../rules/meeting/naming.js";
import { isDeleted } from "../../rules/records/authority.js";
import type { LinkRow } from "../../store/read/links.js";
import { findLinkRows } from "../../store/read/links.js";
import { findSuccessions } from "../../store/read/successors.js";
import { loadNamesakes } from "../family/namesakes.js";
import type { Quota } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { batched, remembered, versionKey } from "../session/session.js";
import { visiblePosition, visibleTo } from "../session/visibility.js";
import type { Authority } from "./records.js";
import { loadAuthority, loadVersion } from "./records.js";

export type AuthorityReference = Reference<Authority>;
export type AuthorityEquivalent = Equivalent<Authority>;

export interface LinkOptions {
  readonly includeHidden: boolean;
  readonly quota: Quota;
}

export interface SeeAlsoOptions extends LinkOptions {
  /** Only the headings of these types. */
  readonly types?: readonly HeadingType[] | null;
}

const loadLinkRows = batched((session, ids: readonly number[]) =>
  findLinkRows(session.database, ids),
);

const loadSeeAlsoLinks = remembered(versionKey, async (session, authority: Authority) => {
  const rows = await loadLinkRows(session, authority.id);
  const links = await loadEnds(
    session,
    authority,
    rows.filter(({ role }) => role === "SEE_ALSO"),
  );
  const inward = links.filter(({ target }) => target.id === authority.id);
  return {
    outward: links.filter(({ source }) => source.id === authority.id),
    reciprocal: (await session.turns.map(inward, reciprocalOf)).flat(),
  };
});

const loadEquivalentLinks = remembered(versionKey, async (session, authority: Authority) => {
  const rows = await loadLinkRows(session, authority.id);
  return loadEnds(
    session,
    authority,
    rows.filter(({ role }) => role === "EQUIVALENT"),
  );
});

/** How many records name this one in a see-also that is not hidden. */
const countNaming = remembered(versionKey, async (session, { id }: Authority) => {
  const rows = await loadLinkRows(session, id);
  const naming = rows.filter(({ isListed, targetId }) => isListed && targetId === id);
  return new Set(naming.map(({ sourceId }) => sourceId)).size;
});

/** A record's see-alsos, hidden ones included, for the operations that follow links without listing them. */
export const loadAllSeeAlso = remembered(versionKey, async (session, authority: Authority) => {
  const links = await loadSeeAlsoLinks(session, authority);
  session.budget.check();
  return session.turns.take(() => seeAlsoReferences(authority, links, true));
});

/** The see-alsos that the record itself has, as it has them. It reads none of the records that name this one. */
export async function loadOwnSeeAlso(
  session: Session,
  authority: Authority,
): Promise<AuthorityReference[]> {
  if (!authority.record.fields.some(({ tag }) => isSeeAlsoTag(tag))) return [];
  const rows = await loadLinkRows(session, authority.id);
  const own = rows.filter(({ role, sourceId }) => role === "SEE_ALSO" && sourceId === authority.id);
  const outward = await loadEnds(session, authority, own);
  return seeAlsoReferences(authority, { outward, reciprocal: [] }, true);
}

/** It pays for the record's own tracings before any statement, and for the others before any record is read. */
export async function listSeeAlso(
  session: Session,
  authority: Authority,
  { includeHidden, quota, types }: SeeAlsoOptions,
): Promise<AuthorityReference[]> {
  if (!types) {
    quota.reserve(countTracings(authority, isSeeAlsoTag));
    quota.reserve(await countNaming(session, authority));
  }
  const links = await loadSeeAlsoLinks(session, authority);
  return quota.makeAndPay(() =>
    seeAlsoReferences(authority, links, includeHidden).filter(
      ({ heading }) => !types || types.includes(typeOfHeading(heading.field)),
    ),
  );
}

export async function listEquivalents(
  session: Session,
  authority: Authority,
  { includeHidden, quota }: LinkOptions,
): Promise<AuthorityEquivalent[]> {
  quota.reserve(countTracings(authority, isEquivalentTag));
  const links = await loadEquivalentLinks(session, authority);
  return quota.makeAndPay(() => equivalentsOf(authority, links, includeHidden));
}

/** Whether a see-also names a deleted record, and no record in use. */
export async function leadsToDeleted(
  session: Session,
  { target, heading }: AuthorityReference,
): Promise<boolean> {
  if (target) return isDeleted(target.record);
  if (!isSeeAlsoTag(heading.field.tag) || !namesMeeting(heading.field)) return false;
  const namesakes = await loadNamesakes(session, matchKey(keyText(heading.field)));
  return namesakes.some(({ role }) => role === "DELETED");
}

export const listSuccessors = batched(
  async (session, authorities: readonly Authority[]) =>
    (await findSuccessions(session.database, authorities)).map(({ successors }) =>
      successors.map((one) => visibleTo(session, one)),
    ),
  versionKey,
);

// Only a control subfield `$w` can hide a tracing.
function countTracings({ record }: Authority, isOfGroup: (tag: string) => boolean): number {
  return record.fields.filter(
    (field) => holdsHeading(field, isOfGroup) && subfieldValue(field, "w") === undefined,
  ).length;
}

async function loadEnds(
  session: Session,
  owner: Authority,
  rows: readonly LinkRow[],
): Promise<Link<Authority>[]> {
  const links = rows.map(async ({ sourceId, sourceVersion, position, targetId }) => {
    const isOwn = sourceId === owner.id;
    const other = await loadAuthority(session, isOwn ? targetId : sourceId);
    const isCurrent = isOwn || other.version === sourceVersion;
    const source = isOwn
      ? owner
      : isCurrent
        ? other
        : await loadVersion(session, other, sourceVersion);
    // In any other version of the source, the position may be that of another field.
    if (source?.version !== sourceVersion) return [];
    return { source, position: visiblePosition(source, position), target: isOwn ? other : owner };
  });
  return (await Promise.all(links)).flat();
}
