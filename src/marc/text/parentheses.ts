/** How many more parentheses open than close. Full-width ones count as the others do. */
export function parenthesisBalance(text: string): number {
  let balance = 0;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === "(" || mark === "（") balance++;
    else if (mark === ")" || mark === "）") balance--;
  }
  return balance;
}

export function opensParenthesis(text: string): boolean {
  return text[0] === "(" || text[0] === "（";
}

/** The index of the parenthesis that closes the first one at or after `from`, or -1. */
export function closingParenthesis(text: string, from = 0): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "(" || text[at] === "（") depth++;
    if ((text[at] === ")" || text[at] === "）") && --depth === 0) return at;
  }
  return -1;
}
