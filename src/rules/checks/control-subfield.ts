import { phrase } from "../../languages/phrase.js";
import { type DataField, subfieldValue } from "../../marc/record.js";
import { relationCodesOf } from "../fields/relation-codes.js";
import { listCodes, type Problem, problem } from "./problem.js";

interface CodedPosition {
  readonly codes: string;
  /** Found in old CAN/MARC records. */
  readonly obsolete?: string;
}

const FILL = "|";

const IN_A_TRACING: readonly CodedPosition[] = [
  { codes: "abdfghinrt", obsolete: "jklmopqsxz" },
  { codes: "abcdefghn" },
  { codes: "aeno", obsolete: "x" },
  { codes: "abcdn", obsolete: "eix" },
  { codes: "", obsolete: "abcdefghijklmnopqrstuvwxyz|" },
];

const IN_A_LINK: readonly CodedPosition[] = [{ codes: "abcn" }, { codes: "abn" }];

/** Tracings and References, `$w` */
export function tracingCodesAreDefined(field: DataField): Problem[] {
  return [...codesAreDefined(field, IN_A_TRACING), ...relationshipIsGiven(field)];
}

/**
 * In a 7XX, `$w` has two positions, each with its own codes.
 * https://www.loc.gov/marc/authority/ad7xx.html
 */
export function linkCodesAreDefined(field: DataField): Problem[] {
  return codesAreDefined(field, IN_A_LINK);
}

function codesAreDefined(field: DataField, positions: readonly CodedPosition[]): Problem[] {
  const length = positions.filter(({ codes }) => codes !== "").length;
  const values = [...(subfieldValue(field, "w") ?? "").trimEnd()].slice(0, positions.length + 1);
  return values.flatMap((value, position) => {
    const { codes = "", obsolete = "" } = positions[position] ?? {};
    const path = { subfield: "w", position };
    if (codes.includes(value) || (value === FILL && codes !== "")) return [];
    const advice = codes ? phrase("useCodes", listCodes(codes)) : phrase("keepPositions", length);
    const found = listCodes(value);
    return obsolete.includes(value)
      ? problem("OBSOLETE", path, phrase("obsoleteControlCode", found, position, advice))
      : problem(
          "CONTROL_CODE_INVALID",
          path,
          phrase("controlCodeInvalid", position, found, advice),
        );
  });
}

function relationshipIsGiven(field: DataField): Problem[] {
  const [code] = subfieldValue(field, "w") ?? "";
  const isGiven = subfieldValue(field, "i") || (code === "r" && relationCodesOf(field).length > 0);
  if ((code !== "i" && code !== "r") || isGiven) return [];
  return [
    problem(
      "RELATIONSHIP_MISSING",
      { subfield: "w", position: 0 },
      phrase("relationshipMissing", code),
    ),
  ];
}
