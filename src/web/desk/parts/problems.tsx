import type { JSX } from "preact";
import { Name } from "../../common/name.js";
import { useWords } from "../../common/words.js";
import type { ProblemCode, RecordProblem, UserErrorCode } from "../../generated.js";
import { useDeskWords } from "../words.js";
import { keepFocusNear, RecordLink } from "./inputs.js";

/** A warning, or a reason for refusing a change. */
export interface Problem extends Omit<RecordProblem, "code"> {
  readonly code: ProblemCode | UserErrorCode;
}

interface ProblemsProps {
  readonly problems: readonly Problem[];
  readonly onMend?: (problem: Problem) => void;
  readonly onLocate?: (problem: Problem) => void;
}

export function Problems({ problems, onMend, onLocate }: ProblemsProps): JSX.Element | null {
  const [common, words] = [useWords(), useDeskWords()];
  if (problems.length === 0) return null;
  return (
    <ul class="problems">
      {problems.map((problem, at) => (
        <li key={at} class={`is-${problem.severity.toLowerCase()}`}>
          <b class={problem.severity.toLowerCase()}>{common.severities[problem.severity]}</b>{" "}
          {/^(?:\d|LDR)/.test(problem.path) && <code>{problem.path}</code>}
          <span class="message">
            <Name text={problem.message} />
          </span>
          <span class="links">
            {problem.other && <RecordLink to={problem.other} />}
            {onLocate &&
              /^(?:\d{3}|LDR)/.test(problem.path) &&
              problem.code !== "FIELD_MISSING" && (
                <button type="button" onClick={() => onLocate(problem)}>
                  {words.goToLine}
                </button>
              )}
            {onMend && problem.mendedField && (
              <button
                type="button"
                onClick={(event) => {
                  keepFocusNear(event);
                  onMend(problem);
                }}
              >
                {words.acceptMend}
              </button>
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}
