import { isNumber } from "../headings/words.js";
import { isUnspaced } from "./search-words.js";

/** The letters that are left after folding, for the scripts that are spelled letter by letter. */
const ALPHABETS = [
  "abcdefghijklmnopqrstuvwxyz",
  "абвгдежзиклмнопрстуфхцчшщъыьэюяієґђјљњћџ",
  "αβγδεζηθικλμνξοπρστυφχψω",
  "ابتثجحخدذرزسشصضطظعغفقكلمنهويءةپچژگ",
  "אבגדהוזחטיךכלםמןנסעףפץצקרשת",
];

/** Whether a word is one to know and to correct. A number never is. */
export function isSpelled(word: string): boolean {
  return !isNumber(word) && !isUnspaced(word) && word[0] !== "@" && word[0] !== "#";
}

/** Every spelling that is one wrong, missing, extra or swapped letter away. */
export function neighboursOf(word: string): string[] {
  const letters = [...word];
  const alphabet = ALPHABETS.filter((one) => letters.some((letter) => one.includes(letter))).join(
    "",
  );
  const neighbours = new Set<string>();
  for (let at = 0; at <= letters.length; at++) {
    const before = letters.slice(0, at).join("");
    const [letter = "", next = ""] = letters.slice(at);
    const after = letters.slice(at + 2).join("");
    neighbours.add(before + next + after).add(before + next + letter + after);
    for (const other of alphabet) {
      neighbours.add(before + other + next + after).add(before + other + letter + next + after);
    }
  }
  neighbours.delete(word);
  neighbours.delete("");
  return [...neighbours];
}
