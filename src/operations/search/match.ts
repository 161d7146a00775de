import type { Citation } from "../../rules/citations/reading/citation.js";
import { termsToHighlight } from "../../rules/citations/reading/citation.js";
import type { Heading } from "../../rules/headings/heading.js";
import type { MatchedForm } from "../../rules/search/forms.js";
import { closestForm, formOf } from "../../rules/search/forms.js";
import type { Highlight } from "../../rules/search/highlight.js";
import { highlightsIn } from "../../rules/search/highlight.js";
import type { Term } from "../../rules/search/query.js";
import type { BorrowedHit, Hit } from "../../store/search/search.js";
import { TIER } from "../../store/search/statement.js";
import type { ListedName, NameInRecord } from "../authorities/listed-names.js";
import { displayOf, loadName, nameInRecord } from "../authorities/listed-names.js";
import type { AnyAuthority, Authority } from "../authorities/records.js";
import { catchingUp, loadAuthority } from "../authorities/records.js";
import type { Quota } from "../session/budget.js";
import type { Session } from "../session/session.js";
import type { Candidate } from "./candidates.js";

export type MatchKind = "EXACT" | "PREFIX" | "WORDS";

export interface Match {
  readonly authority: AnyAuthority;
  readonly kind: MatchKind;
  readonly terms: readonly Term[];
  /** The name that matched, where that is known without looking through them all. */
  readonly name: NameInRecord | ListedName | undefined;
  /** It is one of several meetings of a series that has no record. */
  readonly standsForOthers?: boolean;
}

export function toMatch(hit: Hit | BorrowedHit, terms: readonly Term[]): Match {
  const { tier, authorityId, authorityDisplay } = hit;
  const [position, display] =
    tier === TIER.headingWords ? [undefined, authorityDisplay] : [hit.position, hit.display];
  return {
    authority: { id: authorityId, display: authorityDisplay },
    kind: tier <= TIER.exactVariant ? "EXACT" : tier <= TIER.variantPrefix ? "PREFIX" : "WORDS",
    terms,
    name:
      display === undefined
        ? undefined
        : { authorityId: "nameId" in hit ? hit.nameId : authorityId, position, display },
  };
}

/** For a record that was found by its identifier. */
export function matchOfRecord(authority: Authority): Match {
  return { authority, kind: "EXACT", terms: [], name: undefined };
}

/** A match has a name of its own record, so one that was found by its series' name shows its closest own one. */
export function matchOfCandidate({ authority, assessment }: Candidate, citation: Citation): Match {
  const { field, record } = assessment.matched;
  return {
    authority,
    kind: "WORDS",
    // They are worked out only for a caller who asks for the name or its highlights.
    get terms() {
      return termsToHighlight(citation, assessment.words);
    },
    get name() {
      return record === authority.record ? nameInRecord(field, record) : undefined;
    },
  };
}

export async function loadMatchedName(
  session: Session,
  { name, authority, terms }: Match,
): Promise<NameInRecord> {
  if (name) return "heading" in name ? name : loadName(session, name);
  const { record } = await loadAuthority(session, authority.id);
  const field = closestForm(record, terms);
  if (!field) throw catchingUp();
  return nameInRecord(field, record);
}

/** It reads no record where the list has the name's display. */
export function matchedHeading(session: Session, match: Match): ListedName | Promise<Heading> {
  return match.name && "display" in match.name
    ? match.name
    : loadMatchedName(session, match).then(({ heading }) => heading);
}

export function formOfName({ heading, record }: NameInRecord): MatchedForm {
  return formOf(heading.field, record) ?? "VARIANT";
}

export async function listHighlights(
  session: Session,
  match: Match,
  { dash, quota }: { readonly dash: string; readonly quota: Quota },
): Promise<Highlight[]> {
  const display = displayOf(await matchedHeading(session, match), dash);
  if (match.kind === "EXACT") return [{ start: 0, end: display.length, text: display }];
  // A heading that starts with the text may go on in the middle of its last word.
  const last = match.kind === "PREFIX" ? match.terms.at(-1) : undefined;
  const terms = match.terms.map((term) => (term === last ? { ...term, isPrefix: true } : term));
  return quota.makeAndPay(() => highlightsIn(display, terms));
}
