import type { MarcRecord } from "../../marc/record.js";
import { controlValue, firstField } from "../../marc/record.js";
import { formatOf } from "../fields/field-context.js";
import { wordsOf } from "../headings/words.js";
import { MEETING_WORDS } from "../meeting/kinds.js";
import { displayValues } from "../text/display-text.js";
import { fold } from "../text/fold.js";

/** The title and statement of responsibility of a record without a meeting heading, if they may name one. */
export function titleThatMayNameAMeeting(record: MarcRecord): string | undefined {
  const title = formatOf(record) === "BIBLIOGRAPHIC" ? firstField(record, "245") : undefined;
  const text = title && displayValues(title, "abnpc").join(" ").slice(0, MAX_TITLE);
  if (!text) return undefined;
  // 008/29 marks a conference publication.
  const mayName =
    controlValue(record, "008")?.[29] === "1" ||
    /\p{Lu}{2}\S*[ '’]+\d\d/u.test(text) ||
    wordsOf(fold(text)).some((word) => MEETING_WORDS.has(word) || MORE_SIGNS.test(word));
  return mayName ? text : undefined;
}

const MAX_TITLE = 1000;
const MORE_SIGNS = /^(?:proceedings|actes|actas|atti|anais|festival|summit|expo)$|tagung|kongress/;
