import { useContext, useMemo } from "preact/hooks";
import { deskWordsIn } from "../../languages/desk.js";
import type { DeskWords } from "../../languages/en/desk.js";
import { LANGUAGES } from "../../languages/languages.js";
import { LanguageContext } from "../common/words.js";

export function useDeskWords(): DeskWords {
  const language = useContext(LanguageContext);
  return useMemo(() => deskWordsIn(language), [language]);
}

const DAY_AND_TIME = { dateStyle: "medium", timeStyle: "short" } as const;

export function useTimeText(): (
  time: string | number,
  style?: Intl.DateTimeFormatOptions,
) => string {
  const { locale } = LANGUAGES[useContext(LanguageContext)];
  return (time, style = DAY_AND_TIME) => new Date(time).toLocaleString(locale, style);
}
