import anyAscii from "any-ascii";
import hongKongToTraditional from "opencc-js/dict/HKVariantsRev";
import japaneseToTraditional from "opencc-js/dict/JPShinjitaiCharacters";
import traditionalToSimplified from "opencc-js/dict/TSCharacters";
import taiwanToTraditional from "opencc-js/dict/TWVariantsRev";
import { normalize } from "../../marc/text/normalize.js";
import { isPlainAscii } from "../text/display-text.js";
import { fold } from "../text/fold.js";

// Searching is blind to more than filing and resolving are, so these come on top of `fold`.

/** Arabic, Persian and Urdu letters that writers put for one another, and a Latin one that has two plain forms. */
const LETTER_VARIANTS: Readonly<Record<string, string>> = {
  ٱ: "ا",
  ة: "ه",
  ۃ: "ه",
  ہ: "ه",
  ھ: "ه",
  ە: "ه",
  ے: "ي",
  ڪ: "ك",
  ŋ: "n",
};

/** How these letters are written where they cannot be typed. */
const DIGRAPHS: Readonly<Record<string, string>> = {
  ä: "ae",
  ö: "oe",
  ü: "ue",
  å: "aa",
  ø: "oe",
  đ: "dj",
  ŋ: "ng",
  ə: "a",
};
const HAS_DIGRAPH = new RegExp(`[${Object.keys(DIGRAPHS).join("")}]`, "gi");

const HAS_VARIANTS = new RegExp(
  `\\p{sc=Han}|[${Object.keys(LETTER_VARIANTS).join("")}]|(?![a-z])\\p{sc=Latin}`,
  "gu",
);

const HAN_VARIANTS = groupVariants([
  traditionalToSimplified,
  japaneseToTraditional,
  taiwanToTraditional,
  hongKongToTraditional,
]);

/** `fold`, and then one form for the old and new forms of a Han character, and for the variants of a letter. */
export function foldSpelling(text: string): string {
  return mergeVariants(fold(text));
}

export function mergeVariants(folded: string): string {
  if (isPlainAscii(folded)) return folded;
  return folded.replace(
    HAS_VARIANTS,
    (letter) =>
      HAN_VARIANTS.get(letter) ??
      LETTER_VARIANTS[letter] ??
      (/\p{sc=Han}/u.test(letter)
        ? letter
        : anyAscii(letter)
            .toLowerCase()
            .replace(/[^a-z]/g, "")),
  );
}

/** The folded text with "ae" for "ä" and the like, or undefined if it has no such letter. */
export function digraphSpelling(text: string): string | undefined {
  if (isPlainAscii(text)) return undefined;
  const composed = normalize(text);
  const spelled = composed.replace(
    HAS_DIGRAPH,
    (letter) => DIGRAPHS[letter.toLowerCase()] ?? letter,
  );
  return spelled === composed ? undefined : foldSpelling(spelled);
}

/** OpenCC's tables pair characters, as "國 国|會 会". All that are paired, directly or not, get the lowest of them. */
function groupVariants(tables: readonly string[]): Map<string, string> {
  const groups = new Map<string, Set<string>>();
  for (const pair of tables.flatMap((table) => table.split("|"))) {
    const group = new Set(
      pair.split(" ").flatMap((character) => [...(groups.get(character) ?? [character])]),
    );
    for (const character of group) groups.set(character, group);
  }
  return new Map(
    [...groups].map(([character, group]) => [character, [...group].sort()[0] ?? character]),
  );
}
