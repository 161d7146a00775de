import type { DataField } from "../../marc/record.js";
import { contextOf } from "../../rules/headings/field-context.js";
import { type Heading, headingOf } from "../../rules/headings/heading.js";
import { mainField } from "../../rules/records/authority.js";
import { closestForm } from "../../rules/search/forms.js";
import type { Term } from "../../rules/search/query.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import type { Hit } from "../../store/search/search.js";
import { TIERS } from "../../store/search/statement.js";
import type { MatchKind } from "../generated.js";
import { authoritySummary, headingSummary } from "../summary.js";

export interface Match {
  readonly authority: StoredRecord;
  readonly kind: MatchKind;
  readonly terms: readonly Term[];
  /** The name that matched, where that is known without looking through them all. */
  readonly field?: DataField;
  /** The same, where the hit came as a summary. */
  readonly heading?: Heading;
}

export function toMatch({ content, place }: Hit, terms: readonly Term[]): Match {
  const [tier, , , , position] = place;
  const { kind, isAuthorized } = TIERS[tier] ?? TIERS[0];
  if (!("record" in content)) {
    return {
      authority: authoritySummary(content),
      kind,
      terms,
      heading: headingSummary(content.display),
    };
  }
  const field = isAuthorized
    ? mainField(content.record)
    : (content.record.fields[position] as DataField | undefined);
  return { authority: content, kind, terms, field };
}

export function matchedField({ field, authority, terms }: Match): DataField {
  return field ?? (closestForm(authority.record, terms) as DataField);
}

export function matchedHeading(match: Match): Heading {
  return match.heading ?? headingOf(matchedField(match), contextOf(match.authority.record));
}
