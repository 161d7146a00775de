import { formatField } from "../../marc/field-text.js";
import { seeFromReferences } from "../../rules/links/references.js";
import type { ListPage } from "../paging/list-pages.js";
import { readListPage } from "../paging/list-pages.js";
import type { Paging } from "../paging/page.js";
import { Quota } from "../session/budget.js";
import type { Session } from "../session/session.js";
import type { AuthorityReference, SeeAlsoOptions } from "./links.js";
import { listSeeAlso } from "./links.js";
import type { Authority } from "./records.js";

export type ReferencePage = ListPage<AuthorityReference>;

export function readSeeFromPage(
  authority: Authority,
  { includeHidden, ...paging }: Paging & { readonly includeHidden: boolean },
): Promise<ReferencePage> {
  const load = (): AuthorityReference[] => seeFromReferences(authority, includeHidden);
  return readListPage({ name: "seeFrom", load, keyOf }, paging);
}

export function readSeeAlsoPage(
  session: Session,
  authority: Authority,
  { includeHidden, types, ...paging }: Paging & Omit<SeeAlsoOptions, "quota">,
): Promise<ReferencePage> {
  const load = (): Promise<AuthorityReference[]> =>
    listSeeAlso(session, authority, { includeHidden, types, quota: new Quota(session, 0) });
  return readListPage({ name: "seeAlso", load, keyOf }, paging);
}

function keyOf({ target, heading, label }: AuthorityReference): string {
  return `${target?.id ?? formatField(heading.field)} ${label.EN}`;
}
