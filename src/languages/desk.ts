import { type DeskWords, desk as english } from "./en/desk.js";
import { desk as french } from "./fr/desk.js";
import { ALL_LANGUAGES, type Language } from "./languages.js";

const CATALOGUES: Readonly<Partial<Record<Language, Partial<DeskWords>>>> = {
  EN: english,
  FR: french,
};

/** The desk offers only these, so that a page is not half in one language and half in English. */
export const DESK_LANGUAGES = ALL_LANGUAGES.filter((language) => language in CATALOGUES);

export function deskWordsIn(language: Language): DeskWords {
  return { ...english, ...CATALOGUES[language] };
}
