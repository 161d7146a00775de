import { isVenue } from "../../meeting/places.js";
import {
  ARTICLES,
  CONJUNCTIONS,
  HELD_WORDS,
  MONTHS,
  PART_WORDS,
  WEEKDAYS,
} from "../../meeting/vocabulary.js";
import { isYear } from "../../meeting/years.js";
import { type Citation, isSurelyIn } from "./citation.js";
import { isArea } from "./places.js";
import { isCapitalized, type Token, textOf } from "./tokens.js";

// Where a name starts and ends, going outwards from its word for a meeting.

/** A name such as "Days on Sand, Silt, and Clay" has no more commas than this. */
const MAX_COMMAS = 5;
const OMISSION = /\.\.\.|…/;
const OPENS_QUOTE = /\s["“«„]\s?$/;
const CLOSES_QUOTE = /^["”“]|^\s?»/;

export function startOfName(citation: Citation, anchor: number): number {
  const { tokens } = citation;
  // An Arabic name starts with its word for a meeting. In German every noun has a capital, and only adjectives come before.
  if (isSurelyIn("arabic", citation)) return anchor;
  const isGerman = isSurelyIn("german", citation);
  const isSentence = !isCapitalized(tokens[anchor]);
  let [from, isList, isQuoted] = [anchor, false, false];
  for (let at = anchor - 1; at >= 0; at--) {
    const [token, next] = [tokens[at] as Token, tokens[at + 1] as Token];
    const closesTitle =
      at === anchor - 1 && CLOSES_QUOTE.test(next.before) && isBare(citation, anchor);
    const isTied = closesTitle || (isList && next.before.trim() === ",");
    isQuoted ||= closesTitle;
    if ((token.phrase !== next.phrase && !isTied) || OMISSION.test(next.before)) break;
    const isGermanNoun =
      isGerman && !token.isAcronym && next.before === " " && !/e[nrs]?$/.test(token.key);
    if (isQuoted) from = at;
    else if (isGermanNoun) break;
    else if (token.kind === "FUNCTION") {
      isList ||= CONJUNCTIONS.has(token.key);
      if (ARTICLES.has(token.key) || (isSentence && !CONJUNCTIONS.has(token.key))) break;
    } else if (belongsBefore(token, next, isSentence) && !citation.ofCredit.has(at)) from = at;
    else break;
  }
  return from;
}

function belongsBefore(token: Token, next: Token, isSentence: boolean): boolean {
  if (token.kind === "NUMERAL") return /^\d[A-Z]$/.test(token.text);
  // "Short Course", and not "Proceedings Kelp Forum" or "Report of Kelp Forum".
  if (token.kind === "WRAPPER") return isOrdinaryWord(token) && next.kind !== "FUNCTION";
  if (token.kind === "MEETING" && next.kind === "FUNCTION" && !CONJUNCTIONS.has(next.key))
    return false;
  const isJoined = token.before === "-" || next.before === "-";
  return (
    isSentence || isJoined || isCapitalized(token) || token.isAcronym || token.kind === "SCOPE"
  );
}

/** These wrappers are as often words of a name. */
function isOrdinaryWord(token: Token): boolean {
  return (
    isCapitalized(token) &&
    /^(?:program|short|extended|selected|track|communications|demonstrations|edition|volume|poster|memoria)$/.test(
      token.key,
    )
  );
}

function isBare(citation: Citation, anchor: number): boolean {
  return endOfName(citation, anchor) === anchor + 1;
}

export function endOfName(citation: Citation, anchor: number): number {
  const { tokens } = citation;
  let [to, isQuoted, listEnd] = [anchor + 1, false, -1];
  for (let at = anchor + 1; at < tokens.length; at++) {
    const [previous, token] = [tokens[at - 1] as Token, tokens[at] as Token];
    if (isQuoted && CLOSES_QUOTE.test(token.before)) break;
    if (
      OPENS_QUOTE.test(token.before) &&
      /^\s[^\n]*$/.test(token.before) &&
      !/[:,.]/.test(token.before)
    )
      isQuoted = true;
    const hasTopic = tokens.slice(anchor + 1, to).some(({ kind }) => kind === "NAME");
    if (token.phrase !== previous.phrase && !isQuoted && at > listEnd) {
      listEnd = hasTopic ? endOfList(citation, at) : -1;
      if (listEnd < 0 && !goesOnAfterMark(citation, anchor, at, hasTopic)) break;
    }
    const isListed = at <= listEnd + 1 || (listEnd > 0 && token.phrase === tokens[listEnd]?.phrase);
    if (startsDate(citation, at) || (!isQuoted && endsName(citation, at, hasTopic, isListed)))
      break;
    if (token.kind !== "FUNCTION") to = at + 1;
  }
  return to;
}

function endsName(citation: Citation, at: number, hasTopic: boolean, isListed: boolean): boolean {
  const { tokens, ofPlace, ofCredit, numerals } = citation;
  const [previous, token, next] = [tokens[at - 1] as Token, tokens[at] as Token, tokens[at + 1]];
  const isLast = next?.phrase !== token.phrase;
  if (OMISSION.test(token.before) || ofCredit.has(at) || (ofPlace.has(at) && !isListed))
    return true;
  if (HELD_WORDS.has(token.key) || WEEKDAYS.has(token.key) || startsHost(citation, at, hasTopic))
    return true;
  // A weekday in short: "Fr. 16. September".
  if (token.isClipped && token.key.length === 2 && next?.isClipped && /^\d\d?$/.test(next.key))
    return true;
  if (
    hasTopic &&
    token.kind === "MEETING" &&
    previous.kind === "NAME" &&
    next?.kind === "FUNCTION" &&
    !isListed
  )
    return true;
  if (
    token.kind === "NUMERAL" &&
    (PART_WORDS.has(token.key) || (previous.kind === "MEETING" && token.key !== "al"))
  )
    return true;
  if (token.kind === "WRAPPER")
    return previous.kind !== "FUNCTION" && !(isOrdinaryWord(token) && hasTopic);
  // "on Second Language Learning" has no number, and an Arabic name goes on after its number.
  const ordinal = numerals.find((one) => one.from === at && one.isFirm);
  if (ordinal && token.key !== "al") return previous.kind !== "FUNCTION" || isLast;
  return hasTopic && CONJUNCTIONS.has(token.key) && opensAnotherMeeting(tokens, at + 1);
}

/** "and the 4th Kelp Forum" */
function opensAnotherMeeting(tokens: readonly Token[], at: number): boolean {
  const rest = tokens.slice(at).filter(({ phrase }) => phrase === tokens[at]?.phrase);
  const words = ARTICLES.has(rest[0]?.key ?? "") ? rest.slice(1) : rest;
  const isOpened = words !== rest || /^(?:NUMERAL|SCOPE|MEETING)$/.test(words[0]?.kind ?? "");
  const link = words.findIndex(({ kind }) => kind === "FUNCTION");
  return (
    isOpened && words.slice(0, link < 0 ? undefined : link).some(({ kind }) => kind === "MEETING")
  );
}

/** "Learning at Scale" and "Stress Associated with Work" name no host. */
function startsHost({ tokens, ofHost }: Citation, at: number, hasTopic: boolean): boolean {
  if (!ofHost.has(at) || ofHost.has(at - 1)) return false;
  const token = tokens[at] as Token;
  const host = tokens.filter(
    (_, index) => index > at && ofHost.has(index) && tokens[index]?.phrase === token.phrase,
  );
  const namesOne = host.some(({ kind, isAcronym }) => kind === "MEETING" || isAcronym);
  if (!hasTopic || namesOne) return true;
  return token.key === "at" ? host.length > 2 : !/^Associated$/.test(token.text);
}

/** A year, or numbers and months in a row that have a month or a year among them. */
function startsDate({ tokens, numerals }: Citation, at: number): boolean {
  if (
    numerals.some(
      ({ from, years }) => from === at && years.length > 0 && tokens[at]?.before !== "-",
    )
  )
    return true;
  for (let next = at; tokens[next]?.kind === "NUMERAL"; next++) {
    const { key, phrase } = tokens[next] as Token;
    const isOwnNumber = next > at && numerals.some(({ from }) => from === at);
    if (isOwnNumber && phrase !== tokens[at]?.phrase) return false;
    if (MONTHS.has(key) || (isYear(key) && !isOwnNumber)) return true;
  }
  return false;
}

/** The index of the "and" of a list that goes on at `at`, or -1. */
function endOfList({ tokens }: Citation, at: number): number {
  const first = tokens[at] as Token;
  for (let next = at; next < tokens.length; next++) {
    const token = tokens[next] as Token;
    const startsPhrase = token.phrase !== tokens[next - 1]?.phrase;
    if (
      token.phrase >= first.phrase + MAX_COMMAS ||
      /^(?:NUMERAL|WRAPPER|MEETING)$/.test(token.kind)
    )
      return -1;
    const phrase = startsPhrase ? tokens.filter((one) => one.phrase === token.phrase) : [];
    if (startsPhrase && (token.before.trim() !== "," || isArea(phrase) || namesVenue(phrase)))
      return -1;
    if (CONJUNCTIONS.has(token.key) || token.before.includes("&"))
      return opensAnotherMeeting(tokens, next + 1) ? -1 : next;
  }
  return -1;
}

function namesVenue(words: readonly Token[]): boolean {
  return isVenue(textOf(words)) && !words.every(({ isAcronym }) => isAcronym);
}

/** A subtitle after a colon that has no space before it, or the next line of a name that would say nothing without it. */
function goesOnAfterMark(
  citation: Citation,
  anchor: number,
  at: number,
  hasTopic: boolean,
): boolean {
  const { tokens, ofPlace } = citation;
  const first = tokens[at] as Token;
  const phrase = tokens.filter((one) => one.phrase === first.phrase);
  const isOwnPhrase =
    ofPlace.has(at) ||
    !isCapitalized(tokens[anchor]) ||
    first.isAcronym ||
    phrase.some(
      ({ kind, key }) => kind === "MEETING" || (kind === "WRAPPER" && !HELD_WORDS.has(key)),
    );
  if (isOwnPhrase || first.kind === "NUMERAL") return false;
  if (first.before === ": ") return tokens[anchor]?.kind === "MEETING" && isCapitalized(first);
  // The rest of a subtitle that is a list without its "and".
  if (first.before === ", ")
    return tokens.slice(anchor + 1, at).some(({ before }) => before === ": ");
  const saysNothing =
    !hasTopic && tokens[anchor]?.kind === "MEETING" && tokens[anchor - 1]?.kind !== "NAME";
  return /^\s*\n\s*$/.test(first.before) && (saysNothing || (hasTopic && !isCapitalized(first)));
}
