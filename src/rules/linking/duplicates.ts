import type { DataField } from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { identifierKey } from "../records/identifiers.js";

/** A field as it stands after linking. */
export interface LinkedField {
  readonly field: DataField;
  readonly isChanged: boolean;
  readonly authorityId: number;
}

const NUMBER_CODES = "019";

/**
 * The fields that linking has made into repeats of others. A field goes only if one that stays has
 * all its numbers too. Fields that were equal before are the catalogue's own affair.
 */
export function repeatsAmong<T extends LinkedField>(linked: readonly T[]): Set<T> {
  const repeats = new Set<T>();
  const kept = new Map<string, T>();
  for (const one of linked) {
    const key = `${one.authorityId} ${wordingOf(one.field)}`;
    const earlier = kept.get(key);
    if (!earlier || !(earlier.isChanged || one.isChanged)) kept.set(key, earlier ?? one);
    else if (hasNumbersOf(earlier.field, one.field)) repeats.add(one);
    else if (hasNumbersOf(one.field, earlier.field)) {
      repeats.add(earlier);
      kept.set(key, one);
    }
  }
  return repeats;
}

function wordingOf({ tag, indicator1, indicator2, subfields }: DataField): string {
  const texts = subfields
    .filter(({ code }) => !NUMBER_CODES.includes(code))
    .map(({ code, value }) => [code, normalize(value).trim().replace(/\.$/, "")]);
  return JSON.stringify([tag, indicator1, indicator2, texts]);
}

function hasNumbersOf(field: DataField, other: DataField): boolean {
  const numbersOf = ({ subfields }: DataField): string[] =>
    subfields
      .filter(({ code }) => NUMBER_CODES.includes(code))
      .map(({ code, value }) => code + identifierKey(value));
  const own = numbersOf(field);
  return numbersOf(other).every((number) => own.includes(number));
}
