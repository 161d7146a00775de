import { createRequire } from "node:module";

/** A character set's entries, by code in the lower half of the byte. */
export type CharacterSet = ReadonlyMap<
  number,
  { readonly text: string; readonly combines: boolean }
>;

/** The final bytes of the escape sequences that pick these sets. */
export const ASCII = 0x42;
export const ANSEL = 0x45;
export const EAST_ASIAN = 0x31;

/** Where the `marc8` package is behind the Library of Congress's code tables. */
const CORRECTIONS: Readonly<Record<number, Record<number, string>>> = {
  // One double-width mark stands for both halves of a ligature or a double tilde.
  [ANSEL]: { 0xae: "ʼ", 0xc7: "ß", 0xc8: "€", 0xeb: "\u0361", 0xec: "", 0xfa: "\u0360", 0xfb: "" },
  [EAST_ASIAN]: {
    0x214339: "\u6674",
    0x215061: "\u7cbe",
    0x215c32: "\u9038",
    0x215f71: "\u9756",
    0x217559: "\u{212c4}",
    0x222a34: "\u{2251b}",
    0x223339: "\u{22c4d}",
    0x4b333e: "\u51b7",
    0x4b4b3e: "\u73b2",
    0x4b5f58: "\u96f6",
    0x4b7421: "\u56f9",
    0x6f7625: "\u318d",
    0x6f773c: "\uc717",
  },
};

type PackageTables = Record<number, Record<number, [codePoint: number, combines: number]>>;

const sets = new Map<number, CharacterSet>();

/** Built on first use, because most files never need these tables. */
export function characterSet(final: number): CharacterSet | undefined {
  const known = sets.get(final);
  if (known) return known;
  const { CODESETS }: { CODESETS: PackageTables } = createRequire(import.meta.url)(
    "marc8/lib/marc8_mapping.js",
  );
  const table = CODESETS[final];
  if (!table) return undefined;
  const corrections = CORRECTIONS[final] ?? {};
  const codes = Object.keys({ ...table, ...corrections }).map(Number);
  const set = new Map(
    codes.map((code) => {
      const [codePoint = 0, combines = 0] = table[code] ?? [];
      const text = corrections[code] ?? String.fromCodePoint(codePoint);
      return [code & 0x7f7f7f, { text, combines: combines === 1 }];
    }),
  );
  sets.set(final, set);
  return set;
}
