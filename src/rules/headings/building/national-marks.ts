import { MarcError } from "../../../marc/errors.js";
import type { DataField } from "../../../marc/record.js";
import { opensParenthesis } from "../../../marc/text/parentheses.js";
import type { Element } from "../../fields/elements.js";
import { elementsOf, isQualifier } from "../../fields/elements.js";
import { withTexts } from "../punctuate.js";
import { hasNationalSeparators, isBeforeColon, withPlainMarks } from "../style.js";

const USUAL_MARKS = "( :)";
const SEPARATOR = /\s?[:：;；؛.،，]$/;

/** The marks of a heading's qualifier, if they are those of a national style. */
export function qualifierMarksOf(elements: readonly Element[]): string | undefined {
  const opening = elements.find(isQualifier)?.text.charAt(0) ?? "";
  if (!opensParenthesis(opening)) return undefined;
  const [written = " :"] =
    SEPARATOR.exec(elements.find((one, at) => isBeforeColon(one, elements[at + 1]))?.text ?? "") ??
    [];
  const isNational = hasNationalSeparators(elements) || withPlainMarks(written) === " :";
  const marks = `${opening}${isNational ? written : " :"}${opening === "(" ? ")" : "）"}`;
  return marks === USUAL_MARKS ? undefined : marks;
}

/** A heading with the usual marks, with these in their place. */
export function withQualifierMarks(field: DataField, marks: string): DataField {
  const separator = marks.slice(1, -1);
  if (!/^(?:\(.*\)|（.*）)$/.test(marks) || SEPARATOR.exec(separator)?.[0] !== separator)
    throw new MarcError(
      '"qualifierMarks" must be two parentheses with a separator between them, such as "( ;)"',
    );
  const elements = elementsOf(field).map((element, at, all) => {
    if (!isQualifier(element)) return element;
    const opened = isQualifier(all[at - 1])
      ? element.text
      : marks.charAt(0) + element.text.slice(1);
    const text = isQualifier(all[at + 1])
      ? opened.replace(separator === "." ? /\.? :$/ : / :$/, separator)
      : opened.replace(/\)(?=[.,]?$)/, marks.slice(-1));
    return { ...element, text };
  });
  return withTexts(field, elements);
}
