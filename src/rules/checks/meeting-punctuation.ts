import { phrase } from "../../languages/phrase.js";
import type { DataField } from "../../marc/record.js";
import { opensParenthesis, parenthesisBalance } from "../../marc/text/parentheses.js";
import { type Element, elementsOf, isParenthesized, isSubdivision } from "../fields/elements.js";
import { type FieldContext, omitsPunctuation } from "../fields/field-context.js";
import { punctuateHeading } from "../headings/punctuate.js";
import { spaceInitials, spaceOpenDates } from "../headings/spacing.js";
import { styleOf } from "../headings/style.js";
import { trimInvisible } from "../text/display-text.js";
import { correction, type Reason } from "./correction.js";
import { type Problem, problem } from "./problem.js";

const REASONS = {
  initials: ["SPACING", phrase("initialsSpacing")],
  openDate: ["SPACING", phrase("openDateSpacing")],
  qualifier: ["QUALIFIER_PUNCTUATION", phrase("qualifierPunctuation")],
  separator: ["SEPARATING_MARK", phrase("separatingMark")],
  subdivision: ["MARK_BEFORE_SUBDIVISION", phrase("markBeforeSubdivision")],
  closingStop: ["CLOSING_MARK", phrase("authorityClosingMark")],
  closingMark: ["CLOSING_MARK", phrase("bibliographicClosingMark")],
} satisfies Record<string, Reason>;

export function parenthesesAreBalanced(field: DataField, { format }: FieldContext): Problem[] {
  const open: string[] = [];
  let stray: string | undefined;
  for (const { code, text } of elementsOf(field, format)) {
    for (const mark of text.match(/[()（）]/g) ?? []) {
      if (opensParenthesis(mark)) open.push(code);
      else if (open.pop() === undefined) stray ??= code;
    }
  }
  const subfield = stray ?? open[0];
  if (subfield === undefined) return [];
  return [
    problem(
      "UNBALANCED_PARENTHESES",
      { subfield },
      phrase(stray ? "neverOpened" : "neverClosed", subfield),
    ),
  ];
}

/** X11, punctuation and spacing: one problem for each subfield that `punctuated` changes. */
export function headingIsPunctuated(field: DataField, context: FieldContext): Problem[] {
  const elements = elementsOf(field, context.format);
  if (styleOf(field, elements, context) === "UNPUNCTUATED") return [];
  const { subfields } = punctuateHeading(field, context);
  return elements.flatMap((element, at) => {
    const right = trimInvisible(subfields[element.index]?.value ?? "");
    const next = elements[at + 1];
    const isOptional =
      !next && mayOmitClosingMark(context) && right.replace(/\.(?=["”]?$)/, "") === element.text;
    if (right === element.text || isOptional) return [];
    return correction(reasonFor(element, right, next, context), element.code, element.text, right);
  });
}

// Under the PCC's minimal punctuation, a record with leader/18 `i` may leave closing marks out.
function mayOmitClosingMark(context: FieldContext): boolean {
  return context.record?.leader[18] === "i" || omitsPunctuation(context);
}

function reasonFor(
  element: Element,
  right: string,
  next: Element | undefined,
  { format }: FieldContext,
): Reason {
  const { text } = element;
  if (spaceInitials(text) !== text) return REASONS.initials;
  if (spaceOpenDates(text) === right) return REASONS.openDate;
  if (isSubdivision(element) && text[0] !== right[0]) return REASONS.subdivision;
  const isWhole = text.startsWith(right) && parenthesisBalance(text) === parenthesisBalance(right);
  if (isParenthesized(element) && !(isWhole && (!next || isSubdivision(next))))
    return REASONS.qualifier;
  if (!next) return format === "BIBLIOGRAPHIC" ? REASONS.closingMark : REASONS.closingStop;
  return isSubdivision(next) ? REASONS.subdivision : REASONS.separator;
}
