import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { useQuery } from "../../common/graphql.js";
import { Name } from "../../common/name.js";
import { Await, Notice } from "../../common/states.js";
import type { EditConflict, Other } from "../../generated.js";
import { HISTORY } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { keepFocusNear } from "../parts/inputs.js";
import { Difference } from "../parts/marc.js";
import { useDeskWords } from "../words.js";
import { type Basis, isAbout, type UpdateBasis } from "./basis.js";
import { VersionLine } from "./versions.js";

/** What someone else has saved since the cataloguer began. */
export function SavedMeanwhile({ newer, basis }: { newer: Other; basis: Basis }): JSX.Element {
  const words = useDeskWords();
  const isDeleted = newer.status === "DELETED";
  const first = Math.min(Math.max(newer.version - basis.version, 1), 20);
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
          words.bothKept
        )}
      </p>
      <button
        type="button"
        onClick={(event) => {
          keepFocusNear(event);
          basis.onCatchUp(newer.version);
        }}
      >
        {words.catchUp}
      </button>
    </Notice>
  );
}

export function ConflictChoice({
  conflict,
  basis: { merging, onDecide },
}: {
  conflict: EditConflict;
  basis: UpdateBasis;
}): JSX.Element {
  const [words, name] = [useDeskWords(), useId()];
  const { base, yours, theirs, canKeepBoth } = conflict;
  const chosen = merging.decisions?.find((decision) => isAbout(decision, conflict))?.keep;
  const texts = { YOURS: yours, THEIRS: theirs, BOTH: undefined };
  return (
    <fieldset class="conflict stack tight">
      <legend>{words.bothChanged((yours ?? theirs ?? "").slice(0, 3))}</legend>
      {base && (
        <p class="hint">
          {words.fieldWas} <Field text={base} />
        </p>
      )}
      {(["YOURS", "THEIRS", ...(canKeepBoth ? (["BOTH"] as const) : [])] as const).map((keep) => (
        <label key={keep} class="tick">
          <input
            type="radio"
            name={name}
            checked={keep === chosen}
            onChange={() => onDecide({ yours, theirs, keep })}
          />
          <span>
            {words.keep[keep]} {texts[keep] === null ? words.noField : <Field text={texts[keep]} />}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

function Field({ text = "" }: { text: string | undefined }): JSX.Element {
  return (
    <code dir="ltr">
      <Name text={text} />
    </code>
  );
}
