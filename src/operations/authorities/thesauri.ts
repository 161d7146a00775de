import { quote } from "../../marc/errors.js";
import type { Heading } from "../../rules/headings/heading.js";
import { equivalentIn } from "../../rules/links/equivalents.js";
import {
  isOfThesaurus,
  STANDARD_THESAURI,
  thesaurusKey,
  thesaurusOfCode,
} from "../../rules/links/thesauri.js";
import { mainHeading } from "../../rules/records/authority.js";
import type { Source } from "../../rules/records/source-codes.js";
import { sourceOfCode } from "../../rules/records/source-codes.js";
import { findListThesauri, findThesaurusCodes } from "../../store/read/thesauri.js";
import { quotaForUnshown } from "../session/budget.js";
import { OperationError } from "../session/errors.js";
import type { Session } from "../session/session.js";
import { listEquivalents } from "./links.js";
import type { Authority } from "./records.js";

/** Those that an indicator names, and then the codes in use. */
export async function listThesauri(session: Session, withRecords: boolean): Promise<Source[]> {
  if (withRecords) return (await findListThesauri(session.database)).map(thesaurusOfCode);
  const codes = await findThesaurusCodes(session.database);
  return [...STANDARD_THESAURI, ...codes.map((code) => sourceOfCode("7", code))];
}

/** The key for the code that a caller gave. A blank one, as from a form, chooses none. */
export function chosenThesaurus(code: string | null | undefined): string | undefined {
  return code?.trim() ? thesaurusKey(code) : undefined;
}

/** A mistyped code must not look like a thesaurus that lacks the meeting. */
export async function refuseUnknownThesaurus(
  session: Session,
  code: string | null | undefined,
): Promise<void> {
  const key = chosenThesaurus(code);
  if (key === undefined) return;
  const known = (await listThesauri(session, false)).flatMap((one) => one.code ?? []);
  if (
    known.some((one) => thesaurusKey(one) === key) ||
    (await findListThesauri(session.database)).includes(key)
  )
    return;
  throw new OperationError(
    "BAD_INPUT",
    `No record here is of the thesaurus ${quote(code ?? "")}. The query "thesauri" lists the codes in use.`,
  );
}

export interface InThesaurus {
  readonly heading: Heading;
  /** The thesaurus's own record for the meeting, or else the record whose 7XX gives the heading. */
  readonly authority: Authority;
}

/** What a meeting is called in a thesaurus, if that is known. */
export async function findInThesaurus(
  session: Session,
  authority: Authority,
  code: string,
): Promise<InThesaurus | undefined> {
  const key = chosenThesaurus(code);
  const own = mainHeading(authority.record);
  if (key === undefined) return undefined;
  if (isOfThesaurus(authority.record, key)) return own && { heading: own, authority };
  const equivalents = await listEquivalents(session, authority, {
    includeHidden: false,
    quota: quotaForUnshown(session),
  });
  const { heading, target } = equivalentIn(key, equivalents) ?? {};
  return (
    heading && {
      heading: (target && mainHeading(target.record)) ?? heading,
      authority: target ?? authority,
    }
  );
}
