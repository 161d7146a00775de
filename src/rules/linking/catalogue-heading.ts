import type { DataField, MarcRecord } from "../../marc/record.js";
import { controlValue, firstField, subfieldValues } from "../../marc/record.js";
import type { Element } from "../fields/elements.js";
import { elementsOf, isSubdivision } from "../fields/elements.js";
import { formatOf } from "../fields/field-context.js";
import { wordsOf } from "../headings/words.js";
import { ownThesauriOf, thesaurusOf } from "../links/thesauri.js";
import { MEETING_WORDS } from "../meeting/kinds.js";
import type { CitedHeading } from "../resolve/cited-heading.js";
import { isOfThesaurus } from "../search/searchable.js";
import { displayValues } from "../text/display-text.js";
import { fold } from "../text/fold.js";
import { withoutNonSortingWords } from "../text/non-sorting.js";
import { citedMeetings, isSubjectField } from "../works/cited-meetings.js";
import type { Covered } from "./authorized-form.js";
import { keyOfLink } from "./record-number.js";

/** One way to read a field: how much of it an authority record may answer for, and the text of that. */
export interface Extent extends Covered {
  readonly text: string;
}

/** A field of a bibliographic record that names a meeting. */
export interface CatalogueHeading extends CitedHeading {
  readonly position: number;
  readonly field: DataField;
  readonly record: MarcRecord;
  /** From the whole heading down to the name alone. */
  readonly extents: readonly Extent[];
}

export function catalogueHeadingsOf(record: MarcRecord): CatalogueHeading[] {
  return citedMeetings(record).map(({ position, field }) => {
    const extents = extentsOf(field, record);
    return {
      position,
      field,
      record,
      extents,
      readings: extents.map(({ text }) => text),
      identifiers: subfieldValues(field, "0").map((link) => keyOfLink(link, record)),
    };
  });
}

function extentsOf(field: DataField, record: MarcRecord): Extent[] {
  const all = elementsOf(field, "BIBLIOGRAPHIC").filter(
    ({ kind }) => !["RELATOR", "VOLUME", "OTHER"].includes(kind),
  );
  // A 111 may have the form, language and date of the work without a title.
  const nameEnd = all.findIndex(({ kind, code }) => kind === "TITLE" || "fhkls".includes(code));
  const ends = new Set([all.length]);
  const isAdded = (element: Element | undefined): boolean =>
    isSubdivision(element) || "fhls".includes(element?.code ?? "a");
  for (let end = all.length - 1; end > 0 && isAdded(all[end]); end--) ends.add(end);
  if (nameEnd > 0) ends.add(nameEnd);
  return [...ends].flatMap((end) => {
    const elements = all.slice(0, end);
    const whole = elements.map(({ text }) => text).join(" ");
    const texts = new Set([whole, withoutNonSortingWords(whole)]);
    return [...texts].map((text) => ({ field, record, elements, text }));
  });
}

/** Whether the field may take its heading from this authority record. */
export function mayControl(authority: MarcRecord, field: DataField): boolean {
  // 008/14 is `b` in a vocabulary that is for subjects alone, such as FAST.
  if (!isSubjectField(field) && controlValue(authority, "008")?.[14] === "b") return false;
  const code = thesaurusNamedIn(field);
  if (code === undefined) return true;
  if (ownThesauriOf(authority).length > 0) return isOfThesaurus(authority, code);
  // A library's own records name no thesaurus. As subjects they stand beside LC's, or are called local.
  return !isSubjectField(field) || /^(?:lcsh|naf|local)$/i.test(code);
}

function thesaurusNamedIn(field: DataField): string | undefined {
  if (!isSubjectField(field)) return displayValues(field, "2")[0]?.replace(/\.$/, "");
  const { code, indicator } = thesaurusOf(field);
  return code?.replace(/\.$/, "") ?? (indicator === "7" ? "unnamed" : undefined);
}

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
