import type { ComponentChildren, JSX } from "preact";
import type { Counted, Highlight, Named } from "../generated.js";
import { useSurroundings } from "./surroundings.js";
import { useWords } from "./words.js";

const RIGHT_TO_LEFT = "[\\p{sc=Arabic}\\p{sc=Hebrew}\\p{sc=Syriac}\\p{sc=Thaana}]\\p{M}*";
const RIGHT_TO_LEFT_RUN = new RegExp(
  `(${RIGHT_TO_LEFT}(?:[^\\p{sc=Latin}():;—]*${RIGHT_TO_LEFT})?)`,
  "u",
);
const STARTS_RIGHT_TO_LEFT = new RegExp(`^\\P{L}*${RIGHT_TO_LEFT}`, "u");
const ENDS_RIGHT_TO_LEFT = new RegExp(`${RIGHT_TO_LEFT}\\P{L}*$`, "u");
/** With the digits of "3rd", and the days of "1973 March 2-4". */
const LATIN_RUN = /(\d*\p{sc=Latin}(?:[\p{sc=Latin}\p{M}\d ,.'&-]*[\p{sc=Latin}\p{M}\d])?)/u;
const DATE = /((?<!\d)\d{1,4}(?:[-–/]\d{1,4}){1,2}(?!\d))/;

type Drawing = (text: string, offset: number) => ComponentChildren;

/**
 * Text in any script. One that starts and ends in a right-to-left script is laid out from the right.
 * Each run in the other direction is isolated; otherwise it would draw in the number and the
 * parenthesis beside it, and turn them round.
 */
export function Name({
  text,
  highlights = [],
}: {
  text: string;
  highlights?: readonly Highlight[];
}): ComponentChildren {
  const marked: Drawing = (run, offset) => mark(run, offset, highlights);
  const dated = wrapping(DATE, marked, (date) => (
    <span class="date" dir="ltr">
      {date}
    </span>
  ));
  const isolating = (runs: RegExp): ComponentChildren =>
    wrapping(runs, dated, (run) => <bdi>{run}</bdi>)(text, 0);
  return STARTS_RIGHT_TO_LEFT.test(text) && ENDS_RIGHT_TO_LEFT.test(text) ? (
    <bdi dir="rtl">{isolating(LATIN_RUN)}</bdi>
  ) : (
    isolating(RIGHT_TO_LEFT_RUN)
  );
}

/** A reader's text, to be put into a sentence without turning the sentence's marks round. */
export function isolated(text: string): string {
  return RIGHT_TO_LEFT_RUN.test(text) ? `\u2068${text}\u2069` : text;
}

/** Draws a text piece by piece, and wraps the pieces that the pattern captures. */
function wrapping(
  pattern: RegExp,
  draw: Drawing,
  wrap: (piece: ComponentChildren) => JSX.Element,
): Drawing {
  return (text, start) => {
    let offset = start;
    return text.split(pattern).map((piece, at) => {
      const drawn = draw(piece, offset);
      offset += piece.length;
      return at % 2 === 1 ? wrap(drawn) : drawn;
    });
  };
}

/** A link to a record's page, or plain text where there is no record to go to. */
export function NameLink({
  to,
  text,
  highlights,
}: {
  to: Named | Pick<Named, "id"> | null;
  text?: string;
  highlights?: readonly Highlight[];
}): JSX.Element {
  const { hrefToMeeting } = useSurroundings();
  const heading = (to && "heading" in to ? to.heading?.display : undefined) ?? text ?? to?.id ?? "";
  const name = <Name text={text ?? heading} highlights={highlights} />;
  return to ? (
    <a
      class="name"
      href={hrefToMeeting(to.id, heading)}
      data-meeting={to.id}
      data-heading={heading}
    >
      {name}
    </a>
  ) : (
    <span class="name">{name}</span>
  );
}

/** Several names in a row, each in its own direction. */
export function Names({
  texts,
  between,
}: {
  texts: readonly string[];
  between: string;
}): JSX.Element {
  return (
    <>
      {texts.map((text, at) => [
        at > 0 && between,
        <span key={at} dir="ltr">
          <Name text={text} />
        </span>,
      ])}
    </>
  );
}

function mark(run: string, offset: number, highlights: readonly Highlight[]): ComponentChildren[] {
  const parts: ComponentChildren[] = [];
  let done = 0;
  for (const highlight of highlights) {
    const start = Math.max(highlight.start - offset, done);
    const end = Math.min(highlight.end - offset, run.length);
    if (start >= end) continue;
    parts.push(run.slice(done, start), <mark>{run.slice(start, end)}</mark>);
    done = end;
  }
  return [...parts, run.slice(done)];
}

export function WorkCount({ of: { works } }: { of: Counted }): JSX.Element | null {
  const words = useWords();
  return works.totalCount > 0 ? (
    <span class="count">{words.workCount(works.totalCount)}</span>
  ) : null;
}
