import type { ComponentChildren, JSX } from "preact";
import type { Counted, Highlight, Named } from "../generated.js";
import { hrefTo } from "./address.js";
import { useWords } from "./words.js";

const RIGHT_TO_LEFT = "[\\p{sc=Arabic}\\p{sc=Hebrew}\\p{sc=Syriac}\\p{sc=Thaana}]\\p{M}*";
const RIGHT_TO_LEFT_RUN = new RegExp(
  `(${RIGHT_TO_LEFT}(?:[^\\p{sc=Latin}():;—]*${RIGHT_TO_LEFT})?)`,
  "u",
);

/**
 * Text in any script. Each right-to-left run is isolated; otherwise it would draw in the number
 * and the parenthesis of a Latin qualifier beside it, and turn them round.
 */
export function Name({
  text,
  highlights = [],
}: {
  text: string;
  highlights?: readonly Highlight[];
}): JSX.Element {
  let offset = 0;
  const runs = text.split(RIGHT_TO_LEFT_RUN).map((run, at) => {
    const marked = mark(run, offset, highlights);
    offset += run.length;
    return at % 2 === 1 ? <bdi>{marked}</bdi> : marked;
  });
  return <>{runs}</>;
}

/** A link to a record's page, or plain text where there is no record to go to. */
export function NameLink({
  to,
  text,
}: {
  to: Named | Pick<Named, "id"> | null;
  text?: string;
}): JSX.Element {
  const name = (
    <Name
      text={text ?? (to && "heading" in to ? to.heading?.display : undefined) ?? to?.id ?? ""}
    />
  );
  return to ? (
    <a class="name" href={hrefTo({ meeting: to.id })}>
      {name}
    </a>
  ) : (
    <span class="name">{name}</span>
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
