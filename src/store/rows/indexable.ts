import { hash } from "node:crypto";

/** At three bytes each, well inside the 2,700 bytes that a B-tree entry can hold. */
const MAX_KEY_LENGTH = 600;

export function digestOf(text: string): string {
  return hash("sha256", text, "base64url").slice(0, 22);
}

/** For keys that are compared: past the length that can be indexed, a SHA-256 digest tells them apart. */
export function uniqueKey(key: string): string {
  return key.length <= MAX_KEY_LENGTH ? key : orderKey(key) + digestOf(key);
}

/** For keys that are sorted: long ones that start alike file together. */
export function orderKey(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  return key.slice(0, MAX_KEY_LENGTH).replace(/[\ud800-\udbff]$/, "");
}
