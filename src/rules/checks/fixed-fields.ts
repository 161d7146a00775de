import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";
import { controlValue, dataFields, type MarcRecord } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { isSeeAlsoTag, isSeeFromTag, mainFields } from "../fields/heading-fields.js";
import { isUnpunctuated } from "../headings/style.js";
import { hasPunctuation } from "../headings/supply-punctuation.js";
import { namesMeeting } from "../meeting/naming.js";
import { isReferenceRecord } from "../records/authority.js";
import { describePath, listCodes, type Problem, problem } from "./problem.js";

/** The values that each position may have. */
type Positions = Readonly<Record<number, string>>;

const LEADER: Positions = { 5: "acdnosx", 9: " a", 17: "no", 18: " ciu" };

/** `|` is the fill character: not coded. */
const FIXED_DATA: Positions = {
  6: " din|",
  7: "abcdefgn|",
  8: " bef|",
  9: "abcdefg",
  10: "abcdzn|",
  11: "abcdkrsvzn|",
  12: "abczn|",
  13: "abcn|",
  14: "ab|",
  15: "ab|",
  16: "ab|",
  17: "abcden|",
  28: " acfilmosuz|",
  29: "abn|",
  31: "ab|",
  32: "abn|",
  33: "abcdn|",
  38: " sx|",
  39: " cdu|",
};
const FIXED_DATA_LENGTH = 40;

/** No longer defined, but the Library of Congress still distributes records that have them. */
const LEGACY_FIXED_DATA: Positions = { 17: " ", 29: " ", 39: "ab" };

interface Dependency {
  readonly when: (record: MarcRecord, fixed: string) => boolean;
  readonly because: Phrase;
  readonly expected: Positions;
}

/** Data Coding Interdependencies */
const DEPENDENCIES: readonly Dependency[] = [
  {
    when: isReferenceRecord,
    because: phrase("isReferenceRecord"),
    expected: { 12: "n", 13: "n", 14: "b", 15: "b", 16: "b", 29: "n", 33: "n" },
  },
  {
    when: (_, fixed) => isEstablished(fixed),
    because: phrase("isEstablished"),
    expected: { 33: "abcd" },
  },
  {
    when: (_, fixed) => isEstablished(fixed) && fixed[10] === "n",
    because: phrase("namesNoRules"),
    expected: { 11: "abcdkrsvz" },
  },
  {
    when: ({ fields }, fixed) =>
      isEstablished(fixed) && fields.some(({ tag }) => isSeeFromTag(tag) || isSeeAlsoTag(tag)),
    because: phrase("hasTracings"),
    expected: { 29: "ab" },
  },
  {
    when: (record) => mainFields(record).slice(0, 1).some(namesMeeting),
    because: phrase("isMeeting"),
    expected: { 9: "abcfg", 32: "n" },
  },
];

/** The leader and the 008 of an authority record, by themselves and against its content. */
export function fixedFieldsFitContent(record: MarcRecord): Problem[] {
  return [
    ...valuesAreDefined("LDR", record.leader, LEADER),
    ...punctuationIsAsStated(record),
    ...fixedDataFits(record),
  ];
}

export function isEstablished(fixed: string): boolean {
  return fixed[9] === "a" || fixed[9] === "f";
}

function fixedDataFits(record: MarcRecord): Problem[] {
  const fixed = controlValue(record, "008");
  if (fixed === undefined) return [];
  if (fixed.length !== FIXED_DATA_LENGTH) {
    return [
      problem(
        "FIXED_FIELD_INVALID",
        { tag: "008" },
        phrase("fixedDataLength", fixed.length, FIXED_DATA_LENGTH),
      ),
    ];
  }
  const invalid = valuesAreDefined("008", fixed, FIXED_DATA);
  const mismatches = DEPENDENCIES.filter(({ when }) => when(record, fixed)).flatMap(
    ({ because, expected }) =>
      departures(fixed, expected)
        .filter(
          ({ position, found }) =>
            found !== "|" && !invalid.some((one) => one.position === position),
        )
        .map(({ position, found, allowed }) => mismatch("008", position, found, allowed, because)),
  );
  return [...invalid, ...mismatches];
}

function valuesAreDefined(tag: string, text: string, positions: Positions): Problem[] {
  return departures(text, positions).map(({ position, found, allowed }) => {
    const path = describePath({ tag, position });
    if (tag === "008" && LEGACY_FIXED_DATA[position]?.includes(text.charAt(position))) {
      return problem(
        "OBSOLETE",
        { tag, position },
        phrase("obsoleteFixedValue", found, path, allowed),
      );
    }
    return problem(
      "FIXED_FIELD_INVALID",
      { tag, position },
      phrase("fixedValueInvalid", path, found, allowed),
    );
  });
}

function punctuationIsAsStated(record: MarcRecord): Problem[] {
  const stated = record.leader.charAt(18);
  const headings = dataFields(record)
    .filter((field) => /^[145]/.test(field.tag) && namesMeeting(field))
    .map((field) => elementsOf(field));
  if (stated === "c" && headings.some(hasPunctuation)) {
    return [mismatch("LDR", 18, stated, "i", phrase("isPunctuated"))];
  }
  if (stated === "i" && headings.some(isUnpunctuated)) {
    return [mismatch("LDR", 18, stated, "c", phrase("isUnpunctuated"))];
  }
  return [];
}

function departures(
  text: string,
  positions: Positions,
): { position: number; found: string; allowed: string }[] {
  return Object.entries(positions)
    .map(([key, codes]) => ({ position: Number(key), value: text.charAt(Number(key)), codes }))
    .filter(({ value, codes }) => !codes.includes(value))
    .map(({ position, value, codes }) => ({
      position,
      found: listCodes(value),
      allowed: listCodes(codes),
    }));
}

function mismatch(
  tag: string,
  position: number,
  found: string,
  allowed: string,
  because: Phrase,
): Problem {
  const path = describePath({ tag, position });
  return problem(
    "FIXED_FIELD_MISMATCH",
    { tag, position },
    phrase("fixedValueMismatch", path, found, because, allowed),
  );
}
