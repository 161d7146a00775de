import { opensWithDelimiter, showsItselfAsField } from "../field-text.js";
import { isControlTag } from "../record.js";
import { hasOpenParenthesis, isLikeLeader, type Notation } from "./notation.js";

export const LEADER_LABEL = /^\s*(?:LDR|LEADER|000)(?::\s|\s|$)/i;
/** As `yaz-marcdump` prints it. */
const BARE_LEADER = /^\s*\d{5}[a-z]{2}.{8,13}45.{0,2}\s*$/;

/** A tag of letters, as Aleph and Alma have them. */
const LOCAL_FIELD = /^\s*(?:[A-Z]{3}\s[\d#\\_\s]{0,5}(?:[$‡ǂ|]|\$\$)[a-z\d]|(?:FMT|SYS)\s+\w+\s*$)/;

const YEAR = /^(?:1[5-9]|20)\d\d(?!\d)/;
/** A number that ends one subfield, and the code of the next: "250$bp. 3". */
const NUMBER_BEFORE_SUBFIELD = /^\d{3} ?(?:[$‡ǂ|]|\$\$)[b-z]/;
const HAS_INDICATOR_COLUMNS =
  /^\d{3}(?:\s\s|\t|\s[\d#\\_][#\\_\s]|\s[#\\_])|^[14-8]11\s?[012][\d#\\_\s]/;
const COUNT = /^\d+\s+(?:records?|of)\b/i;
const ENDS_IN_CODE = /[$‡ǂ|][a-z]$/;

/** Nothing marks the start of a field here but its tag, so any line that starts with a number has to be judged. */
export const notation: Notation = {
  tagOf(line, before) {
    if (BARE_LEADER.test(line)) return "LDR";
    if (LEADER_LABEL.test(line))
      return /^\s*L[DE]/.test(line) || isLabelledLeader(line) ? "LDR" : undefined;
    if (LOCAL_FIELD.test(line)) return line.trim().slice(0, 3);
    const [, tag] = /^\s*(\d{3})/.exec(line) ?? [];
    if (tag === undefined) return undefined;
    if (isControlTag(tag)) return startsControlField(line.trim(), before?.trim()) ? tag : undefined;
    return startsDataField(line.trim(), before?.trim()) ? tag : undefined;
  },
};

/** For a line of unknown encoding, in which a delimiter may have become U+FFFD. */
export function isSurelyMarc(line: string): boolean {
  if (isLabelledLeader(line) || opensWithDelimiter(line.replaceAll("\ufffd", "$"))) return true;
  return /^\s*(?:[14-8]11|1[01]0|087|245)/.test(line) && showsItselfAsField(line);
}

/** A line that was taken for a field, and could be the rest of the one above. */
export function lacksIndicators(line: string): boolean {
  return /^(?!(?:246|264|377|6\d\d) \d\D)\d{3} (?![\d#\\_|\s]{1,2}[\s$‡ǂ|]|[\s$‡ǂ|#\\_]|\d[#\\_])/.test(
    line,
  );
}

function isLabelledLeader(line: string): boolean {
  return LEADER_LABEL.test(line) && isLikeLeader(line.replace(LEADER_LABEL, ""));
}

function startsControlField(line: string, before: string | undefined): boolean {
  if (!/^00\d(?!\S)/.test(line)) return false;
  const closesBefore = before !== undefined && hasOpenParenthesis(before) && line.includes(")");
  return !closesBefore && !/^00\d \p{Ll}{2,} \p{L}/u.test(line);
}

// A wrapped line may start with a number too: "250 delegates", "1985 : $c Montréal".
function startsDataField(line: string, before: string | undefined): boolean {
  const followsData = before !== undefined && /^(?!00)\d{3}/.test(before);
  if (YEAR.test(line)) return /^\d{4}[#\\_ ]{0,2}[$‡ǂ|]a/.test(line);
  if (opensWithDelimiter(line)) return !(followsData && NUMBER_BEFORE_SUBFIELD.test(line));
  if (!/^\d{3}[\d#\\_\s]/.test(line)) return false;
  if (HAS_INDICATOR_COLUMNS.test(line)) return true;
  return followsData ? fitsAfter(line, before) : !COUNT.test(line);
}

/** For a line with no delimiter and no plain indicators: whether it goes with the field before as another field. */
function fitsAfter(line: string, before: string): boolean {
  if (hasOpenParenthesis(before) || ENDS_IN_CODE.test(before)) return false;
  const isInOrder = line.slice(0, 3) >= before.slice(0, 3);
  if (opensWithDelimiter(before)) return isInOrder && /^\d{3}\s(?:\d\d\s)?\p{Lu}/u.test(line);
  // In OCLC's way of writing, indicators touch the tag. Only a 3XX starts with a word in lower case.
  return /^\d{4}/.test(line) || (isInOrder && !/^[^3]\d\d \p{Ll}{4}/u.test(line));
}
