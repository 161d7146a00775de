/** Short texts that cost a careless reader dearly when they are repeated. */
export const UNITS: readonly string[] = [
  ...[" ", "\n", "\t", "\u00a0", "\u200e", ".", ". ", ",", ", ", ":", " : ", ";", "/", "&", "*"],
  ...["'", '"', "\\", "$", "$a", "$n(1", "$xA", "%", "<", "<<a", "<a>", "&a", "{", "[", "0"],
  ...["-", "--", " - ", "-A", "—", "(", ")", "()", "(1)", " (1990)", "（"],
  ...["1", "1 ", "1-", "1st ", "1990 ", "I", "a", "A", "A.", "A. ", "a ", "Aa ", "a'", "a1"],
  ...[", author", "Congress ", "May ", "國", "한", "ع ", "ä", "😀"],
  ...["\n111 2#$aFair", "\n411 2#$aFair.", "\n511 2#$aShow$0n1", "\n880 2#$6411-01$aA"],
  // Normalisation makes these longer, or has to sort them.
  ...["\ufdfa", "㌖", "⑴", "\u0301", "\u0301\u0316", "\u0f73", "\uff9e\u0301"],
];

/** What stands around the repeated unit: a pattern is slowest where it fails at the very end. */
const FRAMES = [
  ["", "x"],
  ["Congress ", "!x"],
  ["111 2#$aFair$n(", "x$d1990)"],
] as const;

export interface Filler {
  readonly name: string;
  readonly textOf: (length: number) => string;
}

export const FILLERS: readonly Filler[] = UNITS.flatMap((unit) =>
  FRAMES.map(([before, after]) => ({
    name: JSON.stringify(`${before}${unit.repeat(3)}…${after}`),
    textOf: (length) => before + unit.repeat(Math.floor(length / unit.length)) + after,
  })),
);
