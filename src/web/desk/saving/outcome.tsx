import type { ComponentChildren, JSX } from "preact";
import { useQuery } from "../../common/graphql.js";
import { Await, Notice } from "../../common/states.js";
import type { DeskRecord, Outcome } from "../../generated.js";
import { HISTORY } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { keepFocusNear } from "../parts/inputs.js";
import { Difference } from "../parts/marc.js";
import type { Problem } from "../parts/problems.js";
import { Problems } from "../parts/problems.js";
import { useDeskWords } from "../words.js";
import type { Change } from "./change.js";
import { problemsIn } from "./change.js";
import { VersionLine } from "./versions.js";

interface OutcomeProps {
  readonly change: Change;
  readonly saveLabel: string;
  /** What to say while there is no input to preview. */
  readonly idle: string;
  /** The version that the change was made on, and how to move it to a newer one. */
  readonly basis?: { readonly version: number; readonly onCatchUp: (id: string) => void };
  /** Those that are not shown beside a row of a form. All of them by default. */
  readonly problems?: readonly Problem[];
  readonly children?: (outcome: Outcome, record: DeskRecord) => ComponentChildren;
}

/** What a change will do, what stands in its way, and the button that saves it. */
export function OutcomePanel({
  change,
  saveLabel,
  idle,
  basis,
  problems,
  children,
}: OutcomeProps): JSX.Element {
  const words = useDeskWords();
  const { preview, outcome, state, canSave, save } = change;
  const newer = outcome?.userErrors.find(({ code }) => code === "STALE_VERSION")?.other;
  const isRefused = outcome && !outcome.authority && !newer;
  return (
    <section class="outcome stack" aria-labelledby="outcome" tabIndex={-1}>
      <h2 id="outcome">{words.outcome}</h2>
      {!outcome && !preview.isLoading && !preview.error && <p class="hint">{idle}</p>}
      <Await answer={preview}>
        {({ outcome: shown }) => (
          <div class="stack">
            {newer && basis && <Conflict key={newer.version} newer={newer} {...basis} />}
            {shown.authority &&
              (children ? (
                children(shown, shown.authority)
              ) : (
                <Difference changes={shown.difference} />
              ))}
            <Problems problems={problems ?? problemsIn(shown)} />
          </div>
        )}
      </Await>
      <p class={isRefused ? "error" : "unseen"} role="status">
        {isRefused ? words.cannotSave : canSave && words.readyToSave(outcome?.warnings.length ?? 0)}
      </p>
      {state === "UNCERTAIN" && !newer && (
        <Notice>
          <p>{words.uncertain}</p>
        </Notice>
      )}
      <p>
        {/* It stays in the order of the Tab key while it cannot be used, so that the focus is never lost. */}
        <button type="button" class="primary" aria-disabled={!canSave} onClick={save}>
          {state === "SAVING" ? words.saving : preview.isLoading ? words.checking : saveLabel}
        </button>
      </p>
    </section>
  );
}

interface ConflictProps {
  readonly newer: NonNullable<Problem["other"]>;
  readonly version: number;
  readonly onCatchUp: (id: string) => void;
}

function Conflict({ newer, version, onCatchUp }: ConflictProps): JSX.Element {
  const words = useDeskWords();
  const isDeleted = newer.status === "DELETED";
  const first = Math.min(Math.max(newer.version - version, 1), 20);
  const answer = useQuery(HISTORY, { id: newer.id, first });
  return (
    <Notice>
      <p>
        <strong>{isDeleted ? words.deletedMeanwhile : words.conflict}</strong> {words.typingKept}
      </p>
      <Await answer={answer}>
        {({ authority }) => (
          <div class="stack">
            {authority?.history?.nodes.map((saved) => (
              <div key={saved.version}>
                <VersionLine version={saved} />
                <Difference changes={saved.difference} />
              </div>
            ))}
          </div>
        )}
      </Await>
      <p>
        {isDeleted ? (
          <a
            href={deskHref({ meeting: newer.id, view: "history" })}
            target="_blank"
            rel="noopener opener"
          >
            {words.restoreFirst}
          </a>
        ) : (
          words.yoursWins
        )}
      </p>
      <button
        type="button"
        onClick={(event) => {
          keepFocusNear(event);
          onCatchUp(newer.id);
        }}
      >
        {words.catchUp}
      </button>
    </Notice>
  );
}
