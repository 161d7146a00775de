import { useWords } from "../../common/words.js";
import type { DeskWords } from "./english.js";
import { DESK_ENGLISH } from "./english.js";
import { DESK_FRENCH } from "./french.js";

export function useDeskWords(): DeskWords {
  return useWords().language === "FR" ? DESK_FRENCH : DESK_ENGLISH;
}
