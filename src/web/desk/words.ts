import { useContext, useMemo } from "preact/hooks";
import { deskWordsIn } from "../../languages/desk.js";
import type { DeskWords } from "../../languages/en/desk.js";
import { LanguageContext } from "../common/words.js";

export function useDeskWords(): DeskWords {
  const language = useContext(LanguageContext);
  return useMemo(() => deskWordsIn(language), [language]);
}
