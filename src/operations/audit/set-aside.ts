import { phrase } from "../../languages/phrase.js";
import type { DataField } from "../../marc/record.js";
import { mainField } from "../../rules/fields/heading-fields.js";
import { coded } from "../../rules/headings/building/build.js";
import type { Finding } from "../../store/audit/finding.js";
import { removeSetAside, saveSetAside } from "../../store/audit/set-aside.js";
import type { Queryable } from "../../store/db/queryable.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { UserError } from "../edit/user-errors.js";
import { requireEditor } from "../session/access.js";
import { checkArguments } from "../session/limits.js";
import type { Session } from "../session/session.js";
import { getFinding, loadGroup } from "./findings.js";

export interface FindingInput {
  readonly id: string;
  readonly wholeGroup?: boolean;
}

export interface FindingResult {
  readonly count: number;
  readonly userErrors: readonly UserError<never>[];
}

export async function setAside(
  session: Session,
  input: FindingInput & { readonly reason: string },
): Promise<FindingResult> {
  requireEditor(session, "findingSetAside");
  checkArguments(input);
  const reason = coded("a", input.reason)[0]?.value;
  if (reason === undefined)
    return refused({ code: "INVALID_INPUT", path: "reason", message: phrase("reasonMissing") });
  return judge(session, input, (findings) =>
    saveSetAside(session.primary, findings, { reason, editor: session.editor }),
  );
}

export function reopen(session: Session, input: FindingInput): Promise<FindingResult> {
  requireEditor(session, "findingReopen");
  return judge(session, input, (findings) => removeSetAside(session.primary, findings));
}

async function judge(
  session: Session,
  { id, wholeGroup }: FindingInput,
  save: (findings: readonly Finding[]) => Promise<void>,
): Promise<FindingResult> {
  const { found } = (await getFinding(session, id)) ?? {};
  if (!found) return refused({ code: "NOT_FOUND", path: "id", message: phrase("noSuchFinding") });
  const findings = wholeGroup ? await loadGroup(session, found) : [found];
  await save(findings);
  session.caches.clear();
  return { count: findings.length, userErrors: [] };
}

function refused(error: UserError<never>): FindingResult {
  return { count: 0, userErrors: [error] };
}

/** A cataloguer who has just made two equal headings differ need not be told that they are alike. */
export async function noteToldApart(
  database: Queryable,
  edited: StoredRecord,
  [other]: readonly StoredRecord[],
  editor: string | undefined,
): Promise<void> {
  if (!other) return;
  const asFinding = (holder: StoredRecord, rival: StoredRecord): Finding => ({
    kind: "LIKELY_DUPLICATE",
    holder,
    position: holder.record.fields.indexOf(mainField(holder.record) as DataField),
    other: rival,
  });
  // Either of the two may be the one that the audit reports.
  const findings = [asFinding(edited, other), asFinding(other, edited)];
  await saveSetAside(database, findings, { reason: phrase("toldApart").EN, editor });
}
