import { type DataField, subfieldValues } from "../../marc/record.js";
import { normalize } from "../../marc/text/normalize.js";
import { withStandardMarks } from "./non-sorting.js";

const BEYOND_PLAIN_ASCII = /[^\x20-\x7e]/;

export function isPlainAscii(text: string): boolean {
  return !BEYOND_PLAIN_ASCII.test(text);
}

/** Stored text as a reader should see it: NFC, trimmed, on one line, without control characters. */
export function displayText(written: string): string {
  const stored = withStandardMarks(written);
  if (isPlainAscii(stored)) return stored.trim();
  const visible = /[\x00-\x1f\x7f-\x9f]/.test(stored)
    ? stored
        .replace(/\s+/g, (spaces) => (/[\t-\r]/.test(spaces) ? " " : spaces))
        .replace(/\p{Cc}/gu, "")
    : stored;
  return normalize(visible).trim();
}

/** The subfields with any of `codes` as display text, empty ones left out. */
export function displayValues(field: DataField, codes: string): string[] {
  return subfieldValues(field, codes)
    .map(displayText)
    .filter((text) => text !== "");
}

/** The same as one text, or undefined where there is none. */
export function displayValue(field: DataField, codes: string): string | undefined {
  return displayValues(field, codes).join(" ") || undefined;
}

/** Linear where a `/[…]+$/` would be quadratic in a long run of those characters. */
export function trimEndOf(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

// Right-to-left fields often have a direction mark outside their punctuation.
const INVISIBLE = " \t\r\n\u00a0\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e";
const INVISIBLE_START = new RegExp(`^[${INVISIBLE}]+`);

export function trimInvisible(text: string): string {
  const isVisible = (at: number): boolean =>
    text.charCodeAt(at) > 0x20 && text.charCodeAt(at) < 0x7f;
  if (isVisible(0) && isVisible(text.length - 1)) return text;
  return trimEndOf(text, INVISIBLE).replace(INVISIBLE_START, "").trim();
}
