import { normalize } from "../../marc/text/normalize.js";

/** A pattern for the terms that say what a meeting did for a work, in English, French and German. */
export const RELATORS =
  `author|creator|editor|publisher|issuing body|sponsor(?:ing body)?|organi[sz]er|host institution|
  contributor|compiler|performer|producer|addressee|honou?ree|auteur|créateur|éditeur(?: intellectuel)?|
  commanditaire|organisateur|organisme de (?:publication|parrainage)|institution hôte|
  Verfasser(?:In)?|Herausgeber(?:In)?|Herausgebendes Organ|Veranstalter(?:In)?|Sponsor`.replace(
    /\n\s*/g,
    "",
  );

const ONLY_A_RELATOR = new RegExp(`^(?:${RELATORS})[.,]?$`, "iu");

/** A unit starts with a capital and follows a full stop. A relator does neither. */
export function readsAsRelator(text: string, textBefore: string): boolean {
  return (
    ONLY_A_RELATOR.test(normalize(text)) || (/^\p{Ll}/u.test(text) && textBefore.endsWith(","))
  );
}
