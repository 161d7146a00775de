import type { DataField } from "../record.js";

type Indicators = Pick<DataField, "indicator1" | "indicator2">;

/** The indicators that a tag can have. Where nothing marks their end, others are the start of the data. */
const POSSIBLE: readonly [tags: RegExp, indicators: RegExp][] = [
  [
    /^(?:01[058]|02[05]|03[58]|04[02346]|3[0-3]\d|368|37[0-689]|562|66\d|67[05]|68[0-8])$/,
    /^ {2}$/,
  ],
  [/^377$/, /^ [ 7]$/],
  [/^087$/, /^[01 ] $/],
  [/^500$/, /^[013 ] $/],
  [/^[1458]1[01]$|^[14]00$/, /^[0-3][0 ]$/],
  [/^[67]1[01]$|^245$/, /^[0-2][\d ]$/],
];

/** How displays set out the indicators after a tag. The first that gives possible ones is taken. */
const LAYOUTS: readonly RegExp[] = [
  /^ ([\d ])([\d ])(?=\s|$)/,
  /^( )( )/,
  /^\s*(\d)\s?(\d)(?=\s|$)/,
  /^\s*(\d)()(?=\s|$)/,
  /^( )(\d)(?=\D)/,
];

/** Layouts that leave no doubt: cells between tabs, a mark for a blank, and OCLC's `24510Title`. */
const CERTAIN_LAYOUTS: readonly RegExp[] = [
  /^ *\t *([\d#\\_]?) *\t *([\d#\\_]?) *\t/,
  /^ *\t([\d#\\_ ]?)([\d#\\_ ]?) *\t/,
  /^([\d#\\_])([\d#\\_ ]?)/,
  /^\s*([#\\_])\s?([\d#\\_]?)(?=\s|$)/,
  /^\s*(\d)\s?([#\\_])(?=\s|$)/,
];

export function areIndicatorsPossible(tag: string, indicators: string): boolean {
  return POSSIBLE.find(([tags]) => tags.test(tag))?.[1].test(indicators) ?? true;
}

/** Parts what follows a tag into its indicators and the text of an `$a` whose code is left out. */
export function splitIndicators(tag: string, text: string): [Indicators, data: string] {
  const isPossible = ([, first, second]: RegExpExecArray): boolean =>
    areIndicatorsPossible(tag, (first || " ") + (second || " "));
  const matches = (layouts: readonly RegExp[]): RegExpExecArray[] =>
    layouts.map((layout) => layout.exec(text)).filter((match) => match !== null);
  const [whole = "", first, second] =
    matches(CERTAIN_LAYOUTS)[0] ?? matches(LAYOUTS).find(isPossible) ?? [];
  return [asIndicators(first, second), text.slice(whole.length)];
}

/** Reads text that is known to hold nothing but indicators. */
export function parseIndicators(text: string): Indicators {
  const written = text.replace(/\s/g, "");
  const isSecondOnly = written.length === 1 && /^(?: {2}|\t ?\t|\t )\S/.test(text);
  return isSecondOnly ? asIndicators(" ", written) : asIndicators(written[0], written[1]);
}

function asIndicators(first = "", second = ""): Indicators {
  const unmarked = (mark: string): string => ("#\\_".includes(mark) ? " " : mark);
  return { indicator1: unmarked(first), indicator2: unmarked(second) };
}
