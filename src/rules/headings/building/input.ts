import type { Subdivision } from "../parts.js";
import type { Style } from "../style.js";

type Maybe<T> = T | null | undefined;

/** The first digit of the tag. */
export const GROUPS_OF_ROLES = { AUTHORIZED: "1", VARIANT: "4", RELATED: "5" } as const;

export const TITLE_PART_CODES = {
  PART_NUMBER: "n",
  PART_NAME: "p",
  TREATY_DATE: "d",
  WORK_DATE: "f",
  LANGUAGE: "l",
  FORM_SUBHEADING: "k",
  MEDIUM: "h",
  VERSION: "s",
  ADDITION: "g",
} as const;

export type TitlePartKind = keyof typeof TITLE_PART_CODES;

export interface TitlePart {
  readonly kind: TitlePartKind;
  readonly text: string;
}

export type HeadingStyle = Exclude<Style, "UNCLEAR">;

/** A meeting or one of its units, with what tells it from others of its name. */
export interface QualifiedName {
  readonly name: string;
  /** The `$g` that come straight after the name. */
  readonly additions?: Maybe<readonly string[]>;
  readonly number?: Maybe<string>;
  readonly dates?: Maybe<readonly string[]>;
  readonly places?: Maybe<readonly string[]>;
  /** The `$g` that come after the number, dates and places. */
  readonly remarks?: Maybe<readonly string[]>;
}

export interface HeadingInput extends QualifiedName {
  /** 1XX, 4XX or 5XX. `AUTHORIZED` by default. */
  readonly role?: Maybe<keyof typeof GROUPS_OF_ROLES>;
  /** `CURRENT` by default. */
  readonly style?: Maybe<HeadingStyle>;
  /** A national style's opening mark, separator and closing mark in one text, such as `( ;)` or `（：）`. */
  readonly qualifierMarks?: Maybe<string>;
  /** Whether the name starts with a surname: "Smith (David Nichol) Memorial Seminar". */
  readonly isInverted?: Maybe<boolean>;
  /** The place that older rules put before the name. Under current rules, only a variant may have one. */
  readonly jurisdiction?: Maybe<string>;
  /** The body that the meeting is entered under, which makes the field an X10. `name` is then that of its meeting: "Annual Conference". */
  readonly body?: Maybe<string>;
  /** The `$g` that come straight after the body's name. */
  readonly bodyAdditions?: Maybe<readonly string[]>;
  /** The body's units that come before the meeting's name. */
  readonly bodyUnits?: Maybe<readonly string[]>;
  /** Whether the body is a country, state or town. */
  readonly isGovernment?: Maybe<boolean>;
  readonly subordinateUnits?: Maybe<readonly string[]>;
  /** Whether the number, dates and places are those of the last unit's meeting. */
  readonly qualifiesLastUnit?: Maybe<boolean>;
  /** In place of `subordinateUnits`, where a unit has a qualifier of its own. */
  readonly units?: Maybe<readonly QualifiedName[]>;
  readonly relators?: Maybe<readonly string[]>;
  readonly title?: Maybe<string>;
  readonly titleParts?: Maybe<readonly TitlePart[]>;
  readonly subdivisions?: Maybe<readonly Subdivision[]>;
}
