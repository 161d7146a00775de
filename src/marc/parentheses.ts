/** How many more parentheses open than close. */
export function parenthesisBalance(text: string): number {
  return text.split("(").length - text.split(")").length;
}
