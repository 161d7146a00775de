const { charCodeAt } = String.prototype;

/**
 * For loops over a text. V8 has many kinds of string, and once `text.charCodeAt` or `text.length`
 * has met more than four, it looks the property up anew for every character.
 */
export function codeAt(text: string, at: number): number {
  return charCodeAt.call(text, at);
}
