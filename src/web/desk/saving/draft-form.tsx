import type { ComponentChildren, JSX } from "preact";
import { currentAddress } from "../../common/address.js";
import { goTo, leaveFor } from "../leaving.js";
import { useDeskWords, useTimeText } from "../words.js";
import type { Change } from "./change.js";
import { NO_DRAFT, restoredDraft } from "./drafts.js";

/** The form of a change. It says so when it has opened on a draft. */
export function DraftForm({
  change,
  children,
}: {
  change: Change;
  children: ComponentChildren;
}): JSX.Element {
  const [words, timeText] = [useDeskWords(), useTimeText()];
  const draft = restoredDraft();
  return (
    <form
      class="stack"
      inert={change.state !== "IDLE" || change.wish === "WAITING"}
      onSubmit={(event) => event.preventDefault()}
    >
      {draft && (
        <p class="restored links" role="status">
          <span>{words.draftRestored(timeText(draft.keptAt))}</span>
          <button
            type="button"
            class="link"
            onClick={() => leaveFor({ ...currentAddress(), draft: NO_DRAFT })}
          >
            {words.discardDraft}
          </button>
          <button
            type="button"
            class="link"
            onClick={() => goTo({ ...currentAddress(), draft: NO_DRAFT })}
          >
            {words.keepDraft}
          </button>
        </p>
      )}
      {children}
    </form>
  );
}
