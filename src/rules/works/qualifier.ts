import type { IssueUnit } from "../../languages/en/labels.js";
import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";

export type QualifierType = "LATEST" | "PREVIOUS";

/** Which issues or editions are kept in a place, apart from the rest. */
export interface CodedQualifier {
  readonly type: QualifierType;
  readonly count: number | undefined;
  readonly unit: IssueUnit;
}

export interface QualifierCodes {
  readonly types: Readonly<Record<string, QualifierType>>;
  readonly units: Readonly<Record<string, IssueUnit>>;
}

/** The type, a number from 1 to 9 that may be blank or left out, and the unit. */
export function decodeQualifier(
  code: string,
  { types, units }: QualifierCodes,
): CodedQualifier | undefined {
  const [, typeCode = "", digit, unitCode = ""] =
    /^(.)(?:([1-9])|[ #])?(.)$/.exec(code.trim()) ?? [];
  const [type, unit] = [types[typeCode], units[unitCode]];
  return type && unit && { type, unit, count: digit ? Number(digit) : undefined };
}

/** "latest 2 years", « 3 derniers mois ». Without a number, "latest" is one and "previous" all. */
export function qualifierInWords({ type, count, unit }: CodedQualifier): Phrase {
  return type === "LATEST"
    ? phrase("latestIssues", count ?? 1, unit)
    : phrase("previousIssues", count ?? 0, unit);
}
