import { createContext } from "preact";
import { useContext, useEffect } from "preact/hooks";
import { ENGLISH, type Words } from "./english.js";
import { FRENCH } from "./french.js";

export const WordsContext = createContext(ENGLISH);

export function useWords(): Words {
  return useContext(WordsContext);
}

/** The language that the reader chose, or else the first of the browser's that we have. */
export function wordsFor(chosen: string | undefined): Words {
  const language = [chosen ?? "", ...navigator.languages].find((tag) => /^(?:en|fr)\b/i.test(tag));
  return language?.toLowerCase().startsWith("fr") ? FRENCH : ENGLISH;
}

export function useTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title ? `${title} – Vedette` : "Vedette";
  }, [title]);
}
