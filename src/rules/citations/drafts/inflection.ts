import { compoundOf } from "../reading/names.js";
import type { Token } from "../reading/tokens.js";

const DECLINING = /^(?:des|dem|den|der|vom|zum|zur|am|im|beim)$/;
const ADJECTIVE = /(?<=sch|al|ich|ig|är|iv|ell|ß|ss|nt|sam|ein|st|ut)en$/;

/** "des Deutschen Seilertages" is "Deutscher Seilertag". `leadIn` has the words before the name. */
export function inNominative(
  name: readonly Token[],
  anchor: number,
  leadIn: readonly Token[],
): readonly Token[] {
  const article = leadIn.findLast(({ kind }) => kind !== "NUMERAL");
  const compound = compoundOf(name[anchor]?.key ?? "", ["german"]);
  if (!compound || !DECLINING.test(article?.key ?? "")) return name;
  return name.map((word, at) => {
    if (at === anchor)
      return { ...word, text: word.text.slice(0, word.text.length - compound.added) };
    return at < anchor && name[at + 1]?.before !== "-"
      ? { ...word, text: word.text.replace(ADJECTIVE, compound.adjectiveEnding) }
      : word;
  });
}
