import type { JSX } from "preact";
import { NameLink, Names, WorkCount } from "../common/name.js";
import type { OccurrencePage } from "../generated.js";

interface SeriesTimelineProps {
  readonly page: OccurrencePage;
  readonly currentId: string;
  /** The name that need not be said again for each meeting. */
  readonly name: string | undefined;
}

const DOT = { x: 9, y: 19 };

/** The line is dotted where the numbers show that meetings in between have no record. */
export function SeriesTimeline({ page, currentId, name }: SeriesTimelineProps): JSX.Element {
  const { nodes: occurrences, pageInfo } = page;
  const numberAt = (at: number): number => occurrences[at]?.heading?.numberValue ?? Number.NaN;
  const gapBefore = (at: number): string | undefined =>
    numberAt(at) - numberAt(at - 1) > 1 ? "missing" : undefined;
  return (
    <ol class="timeline dated">
      {occurrences.map(({ id, heading, works }, at) => {
        if (!heading) return null;
        const parts = [
          wholeName(heading) !== name && wholeName(heading),
          heading.number,
          heading.places.join("; "),
        ];
        return (
          <li key={id} aria-current={id === currentId || undefined}>
            <span class="year">
              <Names texts={heading.dates} between="; " />
            </span>
            <svg width={2 * DOT.x} aria-hidden="true">
              {(at > 0 || pageInfo.hasPreviousPage) && (
                <line x1={DOT.x} x2={DOT.x} y1="0" y2={DOT.y} class={gapBefore(at)} />
              )}
              {(at < occurrences.length - 1 || pageInfo.hasNextPage) && (
                <line x1={DOT.x} x2={DOT.x} y1={DOT.y} y2="100%" class={gapBefore(at + 1)} />
              )}
              <circle cx={DOT.x} cy={DOT.y} r="5" />
            </svg>
            <div>
              <NameLink
                to={id === currentId ? null : { id, heading }}
                text={parts.filter(Boolean).join(" · ") || heading.display}
              />
              <WorkCount of={{ works }} />
            </div>
          </li>
        );
      })}
    </ol>
  );
}

/** A body's conference has its own name among the units. */
export function wholeName({
  name,
  subordinateUnits,
}: {
  name: string;
  subordinateUnits: readonly string[];
}): string {
  return [name, ...subordinateUnits].join(". ");
}
