import {
  closingParenthesis,
  opensParenthesis,
  parenthesisBalance,
} from "../../marc/text/parentheses.js";
import { type Element, isParenthesized } from "../fields/elements.js";
import { trimEndOf } from "../text/display-text.js";
import { natureOfFinalStop } from "./abbreviations.js";

/** With their French spaces, and in their Arabic and full-width forms. */
const SEPARATORS = " \u00a0\u2009\u202f\u3000,:;،؛，、：；";

export function endsInSeparator(text: string): boolean {
  return text !== "" && SEPARATORS.includes(text.charAt(text.length - 1));
}

/** Splits off a closing quotation mark, with the space that French puts before it. */
function splitClosingQuote(text: string): [inside: string, quote: string] {
  if (!'»"”“«'.includes(text.charAt(text.length - 1))) return [text, ""];
  const [quote = ""] = /\s?»$|["”“«]$/.exec(text.slice(-2)) ?? [];
  return [text.slice(0, text.length - quote.length), quote];
}

/** Ends `text` with a full stop, inside a closing quotation mark, unless a mark ends it already. */
export function withStop(text: string): string {
  const [inside, quote] = splitClosingQuote(text);
  if (/[.?!…。．？！؟]$/.test(inside)) return text;
  return `${inside}${endsInOpenDate(text) ? " ." : "."}${quote}`;
}

export function withComma(text: string): string {
  const [inside, quote] = splitClosingQuote(text);
  return endsInOpenDate(text) || endsInSeparator(inside) || (quote && /[?!]$/.test(inside))
    ? text
    : `${inside},${quote}`;
}

export function endsInOpenDate(text: string): boolean {
  return /\d-$/.test(text);
}

export function withoutSeparator(text: string): string {
  const [inside, quote] = splitClosingQuote(trimEndOf(text, SEPARATORS));
  return trimEndOf(inside, ",") + quote;
}

/** Takes off a final full stop only where it is surely punctuation. */
export function withoutStop(text: string): string {
  const [inside, quote] = splitClosingQuote(text);
  const isPunctuation =
    /[)）][。．]$/.test(inside) ||
    (inside.endsWith(".") && natureOfFinalStop(inside) === "PUNCTUATION");
  return isPunctuation ? inside.slice(0, -1).trimEnd() + quote : text;
}

/** For a text that the rules end with a stop anyway: one of unknown nature is taken for that stop. */
export function withoutRequiredStop(text: string): string {
  return text.endsWith(".") && natureOfFinalStop(text) !== "ABBREVIATION"
    ? text.slice(0, -1).trimEnd()
    : withoutStop(text);
}

/** An element's own words, without the marks that tie it to its neighbours. */
export function bareText(element: Pick<Element, "kind" | "text">): string {
  let text = element.text;
  // Marks nest, as in ").", and no real field has them deeper than this.
  for (let depth = 0; depth < 8; depth++) {
    const trimmed = withoutStop(withoutSeparator(text));
    const bare = isParenthesized(element) ? withoutParentheses(trimmed) : trimmed;
    if (bare === text) break;
    text = bare;
  }
  return text;
}

// Spares a pair that belongs to the words, as in "Frankfurt (Oder)".
function withoutParentheses(text: string): string {
  if (opensParenthesis(text)) {
    const closing = closingParenthesis(text);
    if (closing < 0) return text.slice(1).trim();
    if (closing === text.length - 1) return text.slice(1, -1).trim();
  }
  return /[)）]$/.test(text) && parenthesisBalance(text) < 0 ? text.slice(0, -1).trim() : text;
}
