import { normalize } from "../../marc/text/normalize.js";

/** The bytes 80 to BF as Latin-1 or Windows-1252 shows them. */
const TAIL = "[\\x80-\\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
const LEAD = "[Â-ÆÈ-ÑÕ-Û]";

// "PÅ»" and "„Maß“" are real text, so a capital counts only beside small letters or another pair.
const DOUBLY_ENCODED = new RegExp(
  [
    `\\p{Ll}${LEAD}${TAIL}`,
    `[Ã-Å](?![\\xa0’–—])${TAIL}\\p{Ll}`,
    `(?:${LEAD}${TAIL}){2}`,
    "Ã[\\x80-\\x97©¨¡¢£¤§ª³¶¼‰]|Â[°ºª\\xa0«»]",
    `(?:â[€\\x80]|á[º»])${TAIL}`,
    `(?:[à-í]${TAIL}{2}){2}`,
  ].join("|"),
  "u",
);

/** The first word that looks like UTF-8 which was read as Latin-1 and encoded again, as in "CongrÃ¨s". */
export function doublyEncodedWord(stored: string): string | undefined {
  if (!/[\x80-\uffff]/.test(stored)) return undefined;
  const text = normalize(stored);
  const at = text.search(DOUBLY_ENCODED);
  return at < 0 ? undefined : text.slice(text.lastIndexOf(" ", at) + 1).split(" ")[0];
}
