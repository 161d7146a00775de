import type { Language } from "../../languages/languages.js";
import { ALL_LANGUAGES, tagOf } from "../../languages/languages.js";
import type { Phrase } from "../../languages/phrase.js";
import { inEachLanguage, verbatim } from "../../languages/phrase.js";
import { fold } from "./fold.js";

/** The codes in which MARC differs from other lists, and those of the other languages most often met. */
const MARC_CODES = `alb arm baq bur chi cze dut fre geo ger gre ice mac mao may per rum slo tib wel
   ara ben bul cat dan eng est fin gle glg heb hin hrv hun ind ita jpn kor lat lav lit nor pol por
   rus slv spa srp swa swe tam tha tur ukr urd vie`.split(/\s+/);

const NAMES = Object.fromEntries(
  ALL_LANGUAGES.map((language) => [
    language,
    new Intl.DisplayNames(tagOf(language), { type: "language", fallback: "none" }),
  ]),
) as Record<Language, Intl.DisplayNames>;

/** From the runtime's own tables. An unknown code is its own name. */
export function languageName(code: string): Phrase {
  if (!/^[a-z]{2,3}$/.test(code)) return verbatim(code);
  return inEachLanguage((language) => NAMES[language].of(code) ?? code);
}

/** The MARC code for a language's code in any list, or for its name in one of Vedette's languages. */
export function marcLanguageCode(text: string): string | undefined {
  const typed = text.trim().toLowerCase();
  const { EN: name } = languageName(typed);
  const known = MARC_CODES.find((code) =>
    Object.values(languageName(code)).map(fold).includes(fold(name)),
  );
  return known ?? (name !== typed && typed.length === 3 ? typed : undefined);
}
