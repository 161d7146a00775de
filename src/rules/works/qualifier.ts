import { type Phrase, phrase } from "../text/language.js";

export type QualifierType = "LATEST" | "PREVIOUS";
export type QualifierUnit = keyof typeof UNITS;

/** Which issues or editions are kept in a place, apart from the rest. */
export interface CodedQualifier {
  readonly type: QualifierType;
  readonly count: number | undefined;
  readonly unit: QualifierUnit;
}

export interface QualifierCodes {
  readonly types: Readonly<Record<string, QualifierType>>;
  readonly units: Readonly<Record<string, QualifierUnit>>;
}

const UNITS = {
  WEEK: { english: "week", french: "semaine", isFeminine: true },
  MONTH: { english: "month", french: "mois", isFeminine: false },
  YEAR: { english: "year", french: "année", isFeminine: true },
  EDITION: { english: "edition", french: "édition", isFeminine: true },
  ISSUE: { english: "issue", french: "numéro", isFeminine: false },
  SUPPLEMENT: { english: "supplement", french: "supplément", isFeminine: false },
};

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
  const { english, french, isFeminine } = UNITS[unit];
  const isPlural = count === undefined ? type === "PREVIOUS" : count > 1;
  const number = isPlural && count ? `${count} ` : "";
  const s = isPlural ? "s" : "";
  const noun = french.endsWith("s") ? french : french + s;
  return type === "LATEST"
    ? phrase(
        `latest ${number}${english}${s}`,
        `${number}${isFeminine ? "dernière" : "dernier"}${s} ${noun}`,
      )
    : phrase(
        `previous ${number}${english}${s}`,
        `${number}${noun} ${isFeminine ? "précédente" : "précédent"}${s}`,
      );
}
