import { opensParenthesis, parenthesisBalance } from "../../marc/text/parentheses.js";
import { type Element, isParenthesized, isQualifier } from "../fields/elements.js";
import { natureOfFinalStop } from "./abbreviations.js";
import { endsInOpenDate, endsInSeparator, withComma, withStop } from "./marks.js";

const AFTER_A_STOP: ReadonlySet<Element["kind"]> = new Set([
  "SUBORDINATE_UNIT",
  "TITLE",
  "PART_NUMBER",
  "PART_NAME",
  "WORK_DATE",
  "LANGUAGE",
  "FORM_SUBHEADING",
  "VERSION",
]);

/** Adds the marks between elements that have none. It never takes anything away. */
export function supplyPunctuation(elements: readonly Element[]): Element[] {
  return elements.map((element, at) => {
    const next = elements[at + 1];
    const text = isParenthesized(element)
      ? parenthesize(elements[at - 1], element, next)
      : element.text;
    return { ...element, text: next ? leadTo(next, element, text) : text };
  });
}

/** The marks of the rules before AACR2, which had commas in place of the qualifier's parentheses. */
export function supplyCommas(elements: readonly Element[]): Element[] {
  return elements.map((element, at) => {
    const next = elements[at + 1];
    const text =
      isParenthesized(element) && !isQualifier(element)
        ? parenthesize(elements[at - 1], element, next)
        : element.text;
    if (!next) return { ...element, text };
    return { ...element, text: isQualifier(next) ? withComma(text) : leadTo(next, element, text) };
  });
}

/** Whether the cataloguer put any mark between the elements, however faultily. */
export function hasPunctuation(elements: readonly Element[]): boolean {
  const hasQualifier = elements.some(isQualifier);
  return elements.some((element, at) => {
    const next = elements[at + 1];
    if (isParenthesized(element) && opensParenthesis(element.text)) return true;
    if (!next) return element.kind === "RELATOR" && element.text.endsWith(".");
    if (endsInSeparator(element.text)) return true;
    return (
      !hasQualifier &&
      followsAStop(next, element) &&
      element.text.endsWith(".") &&
      natureOfFinalStop(element.text) === "PUNCTUATION"
    );
  });
}

export function followsAStop(element: Element, previous: Element): boolean {
  return AFTER_A_STOP.has(element.kind) || previous.kind === "JURISDICTION";
}

/** FAST starts a qualifier inside the name: `$aRevolt (Iraq :$d1920)`. */
export function opensQualifier(element: Element | undefined, next: Element | undefined): boolean {
  return element?.kind === "NAME" && isQualifier(next) && parenthesisBalance(element.text) === 1;
}

function parenthesize(previous: Element | undefined, element: Element, next?: Element): string {
  const isOpen = sharesParentheses(previous, element) || opensQualifier(previous, element);
  const text = isOpen ? element.text : `(${element.text}`;
  if (!sharesParentheses(element, next)) return text + (endsInOpenDate(text) ? " )" : ")");
  return text + (isQualifier(element) && next?.kind === element.kind ? ";" : " :");
}

function sharesParentheses(first: Element | undefined, second: Element | undefined): boolean {
  if (isQualifier(first)) return isQualifier(second) && !second?.isSecondQualifier;
  return first?.kind === second?.kind;
}

/** `text`, which is that of `element`, with the mark that `next` asks for. */
export function leadTo(next: Element, element: Element, text: string): string {
  if (next.kind === "PART_NAME" && element.kind === "PART_NUMBER") {
    return text.endsWith(".") ? text : `${text},`;
  }
  if (opensQualifier(element, next)) return text.endsWith("(") ? text : `${text} :`;
  if (next.kind === "RELATOR") return withComma(text);
  if (next.kind === "PERSONAL_DETAIL") return next.text.startsWith("(") ? text : `${text},`;
  if (next.kind === "VOLUME") return `${text} ;`;
  return followsAStop(next, element) ? withStop(text) : text;
}
