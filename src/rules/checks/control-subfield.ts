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
    const place = { subfield: "w", position };
    if (codes.includes(value) || (value === FILL && codes !== "")) return [];
    const [english, french] = codes
      ? [`Use: ${listCodes(codes)}.`, `Employez : ${listCodes(codes)}.`]
      : [`Keep only ${length} positions.`, `Ne gardez que ${length} positions.`];
    const found = listCodes(value);
    return obsolete.includes(value)
      ? problem(
          "OBSOLETE",
          place,
          `${found} in $w/${position} is a CAN/MARC code, obsolete since 1997. ${english}`,
          `${found} en $w/${position} est un code du CAN/MARC, périmé depuis 1997. ${french}`,
        )
      : problem(
          "CONTROL_CODE_INVALID",
          place,
          `$w/${position} cannot be ${found}. ${english}`,
          `$w/${position} ne peut pas être ${found}. ${french}`,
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
      `$w/0 ${code} announces a relationship that the field does not give. Add $i, or change the code.`,
      `$w/0 ${code} annonce une relation que la zone ne donne pas. Ajoutez $i, ou changez le code.`,
    ),
  ];
}
