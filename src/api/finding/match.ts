import type { DataField } from "../../marc/record.js";
import { mainField } from "../../rules/records/authority.js";
import { closestForm } from "../../rules/search/forms.js";
import type { Term } from "../../rules/search/query.js";
import type { Hit } from "../../store/search/search.js";
import { TIERS } from "../../store/search/statement.js";
import type { StoredRecord } from "../../store/stored-record.js";
import type { MatchKind } from "../generated.js";

export interface Match {
  readonly authority: StoredRecord;
  readonly kind: MatchKind;
  readonly terms: readonly Term[];
  /** The name that matched, where that is known without looking through them all. */
  readonly field: DataField | undefined;
}

export function toMatch({ authority, place }: Hit, terms: readonly Term[]): Match {
  const [tier, , , , position] = place;
  const { kind, isAuthorized } = TIERS[tier] ?? TIERS[0];
  const field = isAuthorized
    ? mainField(authority.record)
    : (authority.record.fields[position] as DataField | undefined);
  return { authority, kind, terms, field };
}

export function matchedField({ field, authority, terms }: Match): DataField {
  return field ?? (closestForm(authority.record, terms) as DataField);
}
