const INITIAL = String.raw`\p{Lu}\p{M}*\.`;
const ABBREVIATION = String.raw`\p{Lu}\p{Ll}{1,3}\.`;
const WORD_START = String.raw`(?<![\p{L}\p{M}\p{N}])`;

const SPACE_BETWEEN_INITIALS = new RegExp(`(?<=${WORD_START}${INITIAL}) (?=${INITIAL})`, "gu");
const NO_SPACE_BY_ABBREVIATION = new RegExp(
  `(?<=${WORD_START}${ABBREVIATION})(?=${INITIAL}|${ABBREVIATION})|(?<=${WORD_START}${INITIAL})(?=${ABBREVIATION})`,
  "gu",
);

/** X11, spacing: "S.E.G." has no spaces, and "Ph. D." has one. */
export function spaceInitials(text: string): string {
  return text.replace(SPACE_BETWEEN_INITIALS, "").replace(NO_SPACE_BY_ABBREVIATION, " ");
}

/** An open date keeps a space for its missing end: "(1974- )". */
export function spaceOpenDates(text: string): string {
  return text.replace(/(?<=\d{4}-)\)/g, " )");
}
