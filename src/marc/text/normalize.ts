export type NormalForm = "NFC" | "NFD" | "NFKC" | "NFKD";

/** No language stacks more marks on one letter: https://unicode.org/reports/tr15/#Stream_Safe_Text_Format */
const MAX_STACKED = 30;

// The two half-width signs are letters that decompose into marks.
const MARKS = /[\p{M}\uff9e\uff9f]{1,30}(?=([\p{M}\uff9e\uff9f])?)/gu;
const MAY_HAVE_TALL_STACK = /[^\0-\u02ff]{31}/;

/**
 * Use this in place of `String.normalize`, which sorts a stack of marks in quadratic time.
 * A stack that is taller than any real one is normalized in parts.
 */
export function normalize(text: string, form: NormalForm = "NFC"): string {
  if (text.length <= MAX_STACKED || !MAY_HAVE_TALL_STACK.test(text)) return text.normalize(form);
  let [normalized, start] = ["", 0];
  for (const { 0: marks, 1: nextMark, index } of text.matchAll(MARKS)) {
    if (nextMark === undefined) continue;
    normalized += text.slice(start, index + marks.length).normalize(form);
    start = index + marks.length;
  }
  return normalized + text.slice(start).normalize(form);
}
