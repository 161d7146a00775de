import { hash } from "node:crypto";
import { codeAt } from "../../marc/code-at.js";

/** At three bytes each, well inside the 2,700 bytes that a B-tree entry can hold. */
const MAX_KEY_LENGTH = 600;

const halves = new DataView(new ArrayBuffer(8));

export function digestOf(text: string): string {
  return hash("sha256", text, "base64url").slice(0, 22);
}

/** For keys that must be unique: long ones that differ anywhere still differ. */
export function uniqueKey(key: string): string {
  return key.length <= MAX_KEY_LENGTH ? key : orderKey(key) + digestOf(key);
}

/** For keys that are sorted: long ones that start alike file together. */
export function orderKey(key: string): string {
  if (key.length <= MAX_KEY_LENGTH) return key;
  return key.slice(0, MAX_KEY_LENGTH).replace(/[\ud800-\udbff]$/, "");
}

/**
 * For keys that are only looked up, because numbers take a fraction of the room and of the time to
 * sort. Among ten million keys, the odds of any two sharing their 64 bits are 1 in 370,000.
 */
export function hashedKey(key: string): bigint {
  const { length } = key;
  let high = length;
  let low = ~length;
  for (let at = 0; at < length; at += 2) {
    const pair = codeAt(key, at) | (at + 1 < length ? codeAt(key, at + 1) << 16 : 0);
    high = stir(high ^ pair, 0x85ebca6b);
    low = (stir(low ^ pair, 0xc2b2ae35) + high) | 0;
  }
  halves.setInt32(0, high);
  halves.setInt32(4, low);
  return halves.getBigInt64(0);
}

function stir(bits: number, factor: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), factor);
  return Math.imul(once ^ (once >>> 13), 0x9e3779b1);
}
