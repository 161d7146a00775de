import { screen as german } from "./de/screen.js";
import { screen as english, type ScreenWords } from "./en/screen.js";
import { screen as french } from "./fr/screen.js";
import type { Language } from "./languages.js";

const CATALOGUES: Readonly<Record<Language, Partial<ScreenWords>>> = {
  EN: english,
  FR: french,
  DE: german,
};

export function screenWordsIn(language: Language): ScreenWords {
  return { ...english, ...CATALOGUES[language] };
}
