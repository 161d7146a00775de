import { parenthesisBalance } from "../text/parentheses.js";

/** How a format with one field on each line writes them. */
export interface Notation {
  /**
   * The tag of the field that a line starts, `LDR` for a leader, or undefined for any other text.
   * `before` is the line that started the last field.
   */
  tagOf(line: string, before: string | undefined): string | undefined;
}

/** CR CR LF is what a second conversion to Windows line ends leaves. */
export const LINE_END = /\r{0,2}\n|\r/;

/** Nothing but space, or a rule drawn between records. */
export function isBlank(line: string): boolean {
  return /^[\s\x1a\u200b]*$|^\s*[-=_*~]{3,}\s*$/.test(line);
}

/** Tells a leader that is labelled `000` from a field or a number with that label. */
export function isLikeLeader(text: string): boolean {
  return /^[\d\s#\\_^*-]{4,12}[a-z]{2}.*(?:22|45)/.test(text);
}

export function hasOpenParenthesis(text: string): boolean {
  return parenthesisBalance(text) > 0;
}
