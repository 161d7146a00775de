import type { JSX } from "preact";
import { NameLink, Names } from "../common/name.js";
import { useWords } from "../common/words.js";
import type { HistoricalName } from "../generated.js";
import { layOut, type Row } from "./lanes.js";

const LANE_WIDTH = 18;
const DOT_Y = 19;
const CURVES_END = 38;

export function NameTimeline({ names }: { names: readonly HistoricalName[] }): JSX.Element {
  const words = useWords();
  const rows = layOut(names.map(({ follows }) => follows));
  const lanes = 1 + Math.max(...rows.flatMap(({ lane, leaving }) => [lane, ...leaving]));
  return (
    <ol class="timeline">
      {names.map(({ heading, authority, isInHand, isDeleted, follows }, at) => {
        // The drawing shows all but a return to an old name. A screen reader is told everything.
        const isReturn = follows.some((index) => index >= at);
        return (
          <li key={at} aria-current={isInHand || undefined}>
            <Lines row={rows[at] as Row} lanes={lanes} isHeld={authority !== null} />
            <div>
              <NameLink to={isInHand ? null : authority} text={heading.display} />
              {isDeleted && <span class="aside">{words.deletedTitle}</span>}
              {follows.length > 0 && (
                <span class={isReturn ? "lead" : "unseen"}>
                  {" "}
                  <i>{words.follows}</i>{" "}
                  <Names
                    texts={follows.map((index) => names[index]?.heading.display ?? "")}
                    between="; "
                  />
                </span>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

function Lines({ row, lanes, isHeld }: { row: Row; lanes: number; isHeld: boolean }): JSX.Element {
  const x = (lane: number): number => (lane + 0.5) * LANE_WIDTH;
  const dot = x(row.lane);
  const curve = (fromX: number, fromY: number, toX: number, toY: number): string =>
    `M${fromX} ${fromY}C${fromX} ${(fromY + toY) / 2} ${toX} ${(fromY + toY) / 2} ${toX} ${toY}`;
  const curves = [
    ...row.arriving.map((lane) => curve(x(lane), 0, dot, DOT_Y)),
    ...row.leaving.map((lane) => curve(dot, DOT_Y, x(lane), CURVES_END)),
    ...row.passing.map((lane) => `M${x(lane)} 0V${CURVES_END}`),
  ];
  return (
    <svg width={lanes * LANE_WIDTH} aria-hidden="true">
      <path d={curves.join("")} />
      {[...row.leaving, ...row.passing].map((lane) => (
        <line key={lane} x1={x(lane)} x2={x(lane)} y1={CURVES_END} y2="100%" />
      ))}
      <circle cx={dot} cy={DOT_Y} r="5" class={isHeld ? undefined : "hollow"} />
    </svg>
  );
}
