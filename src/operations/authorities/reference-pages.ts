import { formatField } from "../../marc/field-text.js";
import { seeFromReferences } from "../../rules/links/references.js";
import type { ListPage } from "../paging/list-pages.js";
import { readListPage } from "../paging/list-pages.js";
import type { Paging } from "../paging/page.js";
import { quotaForUnshown } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { remembered, versionKey } from "../session/session.js";
import type { AuthorityReference, SeeAlsoOptions } from "./links.js";
import { listSeeAlso } from "./links.js";
import type { Authority } from "./records.js";

export type ReferencePage = ListPage<AuthorityReference>;

const listSeeFrom = remembered(
  ({ authority, includeHidden }: { authority: Authority; includeHidden: boolean }) =>
    `${versionKey(authority)} ${includeHidden}`,
  (_, { authority, includeHidden }): AuthorityReference[] =>
    seeFromReferences(authority, includeHidden),
);

export function readSeeFromPage(
  session: Session,
  authority: Authority,
  { includeHidden, ...paging }: Paging & { readonly includeHidden: boolean },
): Promise<ReferencePage> {
  const load = async (): Promise<AuthorityReference[]> =>
    quotaForUnshown(session).makeAndPay(() => listSeeFrom(session, { authority, includeHidden }));
  return readListPage({ name: "seeFrom", load, keyOf }, paging);
}

export function readSeeAlsoPage(
  session: Session,
  authority: Authority,
  { includeHidden, types, ...paging }: Paging & Omit<SeeAlsoOptions, "quota">,
): Promise<ReferencePage> {
  const load = (): Promise<AuthorityReference[]> =>
    listSeeAlso(session, authority, { includeHidden, types, quota: quotaForUnshown(session) });
  return readListPage({ name: "seeAlso", load, keyOf }, paging);
}

function keyOf({ target, heading, label }: AuthorityReference): string {
  return `${target?.id ?? formatField(heading.field)} ${label.EN}`;
}
