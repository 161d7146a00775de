import { hash } from "node:crypto";

/** At three bytes each, well inside the 2,700 bytes that a B-tree entry can hold. */
const MAX_KEY_LENGTH = 600;

export function digestOf(text: string): string {
  return hash("sha256", text, "base64url").slice(0, 22);
}

/** For keys that are compared for equality: long ones that differ anywhere still differ. */
export function equalityKey(key: string): string {
  return key.length <= MAX_KEY_LENGTH ? key : orderKey(key) + digestOf(key);
}

/** For keys that are sorted: long ones that start alike file together. */
export function orderKey(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  return key.slice(0, MAX_KEY_LENGTH).replace(/[\ud800-\udbff]$/, "");
}

/** For keys that only narrow a search, where the caller compares the full ones afterwards (FNV-1a). */
export function shortHash(key: string): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) sum = Math.imul(sum ^ key.charCodeAt(at), 0x01000193);
  return sum | 0;
}
