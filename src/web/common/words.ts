import { createContext } from "preact";
import { useContext, useEffect, useMemo } from "preact/hooks";
import type { ScreenWords } from "../../languages/en/screen.js";
import { firstLanguageOf, type Language, tagOf } from "../../languages/languages.js";
import { screenWordsIn } from "../../languages/screen.js";

export type Words = ScreenWords & { readonly language: Language };

export const LanguageContext = createContext<Language>("EN");

export function useWords(): Words {
  const language = useContext(LanguageContext);
  return useMemo(() => ({ ...screenWordsIn(language), language }), [language]);
}

/** The language that the reader chose, or else the first of the browser's that the page offers. */
export function usePageLanguage(
  chosen: string | undefined,
  offered: readonly Language[],
): Language {
  const language = firstLanguageOf([chosen ?? "", ...navigator.languages], offered);
  useEffect(() => {
    document.documentElement.lang = tagOf(language);
  }, [language]);
  return language;
}

export function useTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title ? `${title} – Vedette` : "Vedette";
  }, [title]);
}
