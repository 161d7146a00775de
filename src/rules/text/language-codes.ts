import { fold } from "./fold.js";
import type { Phrase } from "./language.js";
import { phrase } from "./language.js";

/** The codes in which MARC differs from other lists, and those of the other languages most often met. */
const MARC_CODES = `alb arm baq bur chi cze dut fre geo ger gre ice mac mao may per rum slo tib wel
   ara ben bul cat dan eng est fin gle glg heb hin hrv hun ind ita jpn kor lat lav lit nor pol por
   rus slv spa srp swa swe tam tha tur ukr urd vie`.split(/\s+/);

/** From the runtime's own tables. An unknown code is its own name. */
export function languageName(code: string): Phrase {
  const nameIn = (locale: string): string =>
    (/^[a-z]{2,3}$/.test(code) &&
      new Intl.DisplayNames(locale, { type: "language", fallback: "none" }).of(code)) ||
    code;
  return phrase(nameIn("en"), nameIn("fr"));
}

/** The MARC code for a language's code in any list, or for its English or French name. */
export function marcLanguageCode(text: string): string | undefined {
  const typed = text.trim().toLowerCase();
  const { EN: name } = languageName(typed);
  const known = MARC_CODES.find((code) =>
    Object.values(languageName(code)).map(fold).includes(fold(name)),
  );
  return known ?? (name !== typed && typed.length === 3 ? typed : undefined);
}
