import type { ComponentChildren, JSX } from "preact";
import { Await, Notice } from "../../common/states.js";
import type { DeskRecord, Outcome } from "../../generated.js";
import { Difference } from "../parts/marc.js";
import type { Problem } from "../parts/problems.js";
import { Problems } from "../parts/problems.js";
import { useDeskWords } from "../words.js";
import type { Basis, UpdateBasis } from "./basis.js";
import type { Change } from "./change.js";
import { isCaution, problemsIn } from "./change.js";
import { ConflictChoice, SavedMeanwhile } from "./other-editor.js";

interface OutcomeProps {
  readonly change: Change;
  readonly saveLabel: string;
  /** What to say while there is no input to preview. */
  readonly idle: string;
  readonly basis?: Basis | UpdateBasis;
  /** Those that are not shown beside a row of a form. All of them by default. */
  readonly problems?: readonly Problem[];
  /** Why the form itself is not ready to be saved. */
  readonly hindrance?: ComponentChildren;
  readonly children?: (outcome: Outcome, record: DeskRecord) => ComponentChildren;
}

/** What a change will do, what stands in its way, and the button that saves it. */
export function OutcomePanel({
  change,
  saveLabel,
  idle,
  basis,
  problems,
  hindrance,
  children,
}: OutcomeProps): JSX.Element {
  const words = useDeskWords();
  const { preview, outcome, state, wish, canSave, save } = change;
  const newer = outcome?.userErrors.find(({ code }) => code === "STALE_VERSION")?.other;
  const isUndecided = outcome?.userErrors.some(({ code }) => code === "EDIT_CONFLICT");
  const isRefused = outcome && !outcome.authority && !newer;
  const refusal = isRefused && (isUndecided ? words.decideFirst : words.cannotSave);
  const alert = refusal || (wish === "HELD_BACK" && words.heldBack);
  const isReady = canSave && !preview.isLoading;
  const waitLabel = wish === "WAITING" ? words.checkingToSave : words.checking;
  return (
    <section class="outcome stack" aria-labelledby="outcome" tabIndex={-1}>
      <h2 id="outcome">{words.outcome}</h2>
      {!outcome && !preview.isLoading && !preview.error && <p class="hint">{idle}</p>}
      <Await answer={preview}>
        {({ outcome: shown }) => (
          <div class="stack">
            {newer && basis && <SavedMeanwhile key={newer.version} newer={newer} basis={basis} />}
            {basis &&
              "onDecide" in basis &&
              shown.conflicts.map((conflict, at) => (
                <ConflictChoice key={at} conflict={conflict} basis={basis} />
              ))}
            {shown.authority &&
              (children ? (
                children(shown, shown.authority)
              ) : (
                <Difference changes={shown.difference} />
              ))}
            <Problems problems={(problems ?? problemsIn(shown)).filter((one) => !isCaution(one))} />
          </div>
        )}
      </Await>
      <Problems problems={problemsIn(outcome).filter(isCaution)} />
      {hindrance && <Notice>{hindrance}</Notice>}
      <p class={alert ? "error" : "unseen"} role="status">
        {alert || (isReady && words.readyToSave(outcome?.warnings.length ?? 0))}
      </p>
      {state === "UNCERTAIN" && !newer && (
        <Notice>
          <p>{words.uncertain}</p>
        </Notice>
      )}
      <p>
        {/* It stays in the order of the Tab key while it cannot be used, so that the focus is never lost. */}
        <button type="button" class="primary" aria-disabled={!canSave} onClick={save}>
          {state === "SAVING" ? words.saving : preview.isLoading ? waitLabel : saveLabel}
        </button>
      </p>
    </section>
  );
}
