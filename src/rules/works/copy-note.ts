import type { DataField } from "../../marc/record.js";
import { withoutRequiredStop, withoutSeparator } from "../headings/marks.js";
import { displayValue, displayValues } from "../text/display-text.js";

/**
 * What tells one copy or version from another (562).
 * https://www.loc.gov/marc/bibliographic/bd562.html
 */
export interface CopyNote {
  readonly display: string;
  readonly markings: readonly string[];
  readonly copies: readonly string[];
  readonly versions: readonly string[];
  readonly formats: readonly string[];
  readonly numbersOfCopies: readonly string[];
  readonly materials: string | undefined;
  readonly institution: string | undefined;
}

const TEXT_CODES = "abcde";

export function copyNoteOf(field: DataField): CopyNote {
  const bare = (code: string): string[] =>
    displayValues(field, code).map((text) => withoutRequiredStop(withoutSeparator(text)));
  const [materials] = bare("3");
  // Where the cataloguer left no mark between two statements, they would run into one.
  const statements = displayValues(field, TEXT_CODES).map((text, at, all) =>
    at < all.length - 1 && !/[.,;:?!]$/.test(text) ? `${text};` : text,
  );
  return {
    display: [materials, statements.join(" ")].filter(Boolean).join(": "),
    markings: bare("a"),
    copies: bare("b"),
    versions: bare("c"),
    formats: bare("d"),
    numbersOfCopies: bare("e"),
    materials,
    institution: displayValue(field, "5"),
  };
}

/** A 562 ends in a full stop unless another mark is there. The mark comes before a closing `$5`. */
export function punctuateCopyNote(field: DataField): DataField {
  const last = field.subfields.findLastIndex(
    ({ code, value }) => `${TEXT_CODES}3`.includes(code) && value.trim() !== "",
  );
  const subfields = field.subfields.map(({ code, value }, at) => {
    if (code === "5") return { code, value: value.replace(/(?<=\w)\.$/, "") };
    return {
      code,
      value: at === last && !/\p{P}$/u.test(value.trim()) ? `${value.trim()}.` : value,
    };
  });
  return { ...field, subfields };
}
