import { showsItselfAsField } from "../../../marc/field-text.js";
import type { DataField, Subfield } from "../../../marc/record.js";
import {
  closingParenthesis,
  opensParenthesis,
  parenthesisBalance,
} from "../../../marc/text/parentheses.js";
import { tagFor } from "../../meeting/naming.js";
import { natureOfFinalStop } from "../abbreviations.js";
import { coded } from "../building/build.js";
import { withoutRequiredStop, withoutSeparator, withoutStop } from "../marks.js";
import { punctuateHeading } from "../punctuate.js";
import { codeCommaQualifier, codeQualifier, needsRepair } from "./qualifier.js";
import { isMiscoded, isOutOfOrder } from "./repair.js";
import {
  isCommonSubdivision,
  isSubtitle,
  readsAsTitle,
  readsAsUnit,
  subdivisionCode,
  titlePartCode,
} from "./terms.js";

/** Several times the longest real heading. */
export const MAX_HEADING_LENGTH = 2000;
const SUBFIELD_CODE = /(?:\$|[‡ǂ])[acdegnqtvx]/;
/** The GND codes this addition apart. Other files leave theirs, such as "(Conference)", in the name. */
const GND_ADDITION = / (\((?:Veranstaltung|Körperschaft)\))$/;

/**
 * The 111 that a displayed heading stands for, such as "Expo (3rd : 1999 : Paris). Jury".
 * Undefined where the text has codes already, has no word, has a parenthesis without its partner, or
 * has a qualifier whose parts cannot be told apart.
 */
export function parseDisplay(display: string): DataField | undefined {
  const [{ value: line } = { value: "" }] = coded("a", display.replaceAll("\u202f", "\u00a0"));
  const text = withoutStop(withoutSeparator(line));
  const isReadable =
    text.length <= MAX_HEADING_LENGTH &&
    /[\p{L}\p{N}]/u.test(text) &&
    parenthesisBalance(text) === 0;
  if (!isReadable || SUBFIELD_CODE.test(text) || showsItselfAsField(text)) return undefined;
  const [name = "", ...subdivisions] = splitSubdivisions(text);
  const qualifiers = qualifiersIn(name);
  const subfields = [
    ...codeName(name, qualifiers),
    ...subdivisions.map((value) => ({ code: subdivisionCode(value), value })),
  ];
  const isInDoubt = qualifiers.some((qualifier) => qualifier.subfields.some(isMiscoded));
  if (subfields[0]?.code !== "a" || isInDoubt) return undefined;
  return punctuateHeading({ tag: tagFor("1"), indicator1: "2", indicator2: " ", subfields });
}

/** The qualifiers of a displayed heading that are not written as they should be. */
export function faultyQualifiersIn(display: string): string[] {
  const text = display.slice(0, MAX_HEADING_LENGTH);
  return qualifiersIn(text).flatMap(({ start, end, subfields }) => {
    const group = text.slice(start, end);
    return needsRepair(group) || subfields.some(isMiscoded) || isOutOfOrder(subfields) ? group : [];
  });
}

interface Qualifier {
  readonly start: number;
  readonly end: number;
  readonly subfields: readonly Subfield[];
}

/** The parentheses that hold a number, date or place, and end the name or one of its units. */
function qualifiersIn(text: string): Qualifier[] {
  const qualifiers: Qualifier[] = [];
  for (let start = 0; start < text.length; start++) {
    if (!opensParenthesis(text.charAt(start))) continue;
    const end = closingParenthesis(text, start) + 1;
    if (end === 0) break;
    const endsName = /^(?:$|\s*[-—–.,。(（]| \p{Lu})/u.test(text.slice(end));
    const subfields = endsName && start > 0 ? codeQualifier(text.slice(start, end)) : undefined;
    if (subfields) qualifiers.push({ start, end, subfields });
    start = end - 1;
  }
  // In "Jubilee (1938) Conference (1988 : Leeds)", the first is part of the name.
  return qualifiers.filter(
    ({ end, subfields }, at) =>
      !/^\s+[^(（\s—–-]|^,/.test(text.slice(end)) ||
      (at === qualifiers.length - 1 && (subfields.length > 1 || text[end] === ",")),
  );
}

/** A dash before the qualifier is part of the name. */
function splitSubdivisions(text: string): string[] {
  const from = qualifiersIn(text).at(-1)?.end ?? 0;
  const parts: string[] = [];
  let start = 0;
  for (const { 0: dash, index } of text.matchAll(/\s*(?:--|—)\s*|\s?[-–]\s?/g)) {
    const rest = text.slice(index + dash.length);
    if (index < from || index === 0 || rest === "" || parenthesisBalance(rest) !== 0) continue;
    const followsSubdivision = parts.length > 0 && /^(?:\p{Lu}|\d+\p{L}+ )/u.test(rest);
    if (!(/--|—/.test(dash) || index === from || isCommonSubdivision(rest) || followsSubdivision))
      continue;
    parts.push(text.slice(start, index));
    start = index + dash.length;
  }
  return [...parts, text.slice(start)];
}

function codeName(text: string, qualifiers: readonly Qualifier[]): Subfield[] {
  const subfields: Subfield[] = [];
  let start = 0;
  for (const qualifier of qualifiers) {
    addSentences(subfields, text.slice(start, qualifier.start));
    const isOfTitle = subfields.some(({ code }) => code === "t");
    if (isOfTitle) subfields.push({ code: "d", value: text.slice(qualifier.start, qualifier.end) });
    else subfields.push(...qualifier.subfields);
    start = qualifier.end;
  }
  addSentences(subfields, text.slice(start));
  return subfields;
}

/** Codes the text before, between or after qualifiers: the name, units, relators, and a title with its parts. */
function addSentences(subfields: Subfield[], text: string): void {
  const [, relator, rest = text] =
    subfields.length > 0 ? (/^, (\p{Ll}[^.]*)(.*)$/u.exec(text) ?? []) : [];
  if (relator) subfields.push({ code: "j", value: relator });
  for (const sentence of sentencesOf(rest.replace(/^[.,。]/, "").trim())) {
    const words = withoutRequiredStop(sentence);
    if (subfields.some(({ code }) => code === "t")) {
      const [, number, name] = /^(\d[\d-]*,) (.+)$/.exec(sentence) ?? [];
      if (number && name) subfields.push({ code: "n", value: number }, { code: "p", value: name });
      else subfields.push({ code: titlePartCode(words), value: sentence });
    } else if (subfields.length > 0 && /^\([^()]*\)\.?$/.test(sentence))
      subfields.push({ code: "g", value: sentence });
    else if (subfields.length > 0 && readsAsTitle(words))
      subfields.push({ code: "t", value: sentence });
    else subfields.push(...codeUnit(subfields.length === 0 ? "a" : "e", sentence));
  }
}

function codeUnit(code: string, sentence: string): Subfield[] {
  const [name, ...qualifier] = codeCommaQualifier(sentence.replace(/(?<=\d{4})\.$/, "")) ?? [];
  if (name) return [{ code, value: name.value }, ...withFinalStopOf(sentence, qualifier)];
  const [written, addition] = GND_ADDITION.exec(sentence) ?? [];
  if (!written || !addition) return [{ code, value: sentence }];
  return [
    { code, value: sentence.slice(0, -written.length) },
    { code: "g", value: addition },
  ];
}

function withFinalStopOf(sentence: string, subfields: readonly Subfield[]): Subfield[] {
  return subfields.map(({ code, value }) => ({
    code,
    value: code === "d" && sentence.endsWith(".") ? `${value}.` : value,
  }));
}

/** Cuts after each full stop that is neither an abbreviation's nor inside parentheses or quotation marks. */
function sentencesOf(text: string): string[] {
  const sentences: string[] = [];
  for (const piece of text.split(/(?<=\.["”]?) (?=[\p{Lu}\d"“])/u)) {
    const before = sentences.at(-1);
    sentences.push(
      before === undefined || endsSentence(before, piece, sentences.some(readsAsTitle))
        ? piece
        : `${sentences.pop()} ${piece}`,
    );
  }
  return sentences.filter((sentence) => sentence !== "");
}

function endsSentence(text: string, next: string, isInTitle: boolean): boolean {
  const isEnclosed = parenthesisBalance(text) !== 0 || text.split(/["“”]/).length % 2 === 0;
  const endsInOrdinal = /(?<!\d)\d{1,3}\.$/.test(text) && !isInTitle;
  if (isEnclosed || ((endsInOrdinal || isSubtitle(text, next)) && !readsAsUnit(next))) return false;
  const nature = natureOfFinalStop(text.replace(/["”]$/, ""));
  const isPartNumber = /^\d+\.$/.test(text);
  return nature === "PUNCTUATION" || (nature === "UNKNOWN" && (readsAsUnit(next) || isPartNumber));
}
