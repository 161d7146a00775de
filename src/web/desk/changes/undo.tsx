import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { LONG_PATIENCE, request, useQuery } from "../../common/graphql.js";
import { Await, BadLink, Notice } from "../../common/states.js";
import { useTitle, useWords } from "../../common/words.js";
import type { UndoOutcome } from "../../generated.js";
import { ONE_BATCH, UNDO } from "../../generated.js";
import { leaveFor } from "../leaving.js";
import { PageLinks } from "../parts/page-links.js";
import { Problems } from "../parts/problems.js";
import { Saved } from "../saving/versions.js";
import { useDeskWords, useTimeText } from "../words.js";
import { BatchSummary, ChangeItem, RecordName } from "./batch.js";

/** What a batch changed, and what undoing it would do. */
export function BatchPage({ id, address }: { id: string; address: Address }): JSX.Element {
  const [words, timeText] = [useDeskWords(), useTimeText()];
  const { after, saved, left } = address;
  const answer = useQuery(ONE_BATCH, { id, after });
  const here = { view: "changes", batch: id };
  const title = saved ? words.undoDone : words.undoTitle;
  useTitle(title);
  return (
    <div class="stack">
      {saved && <Saved text={left ? words.savedPartly(Number(left)) : words.saved} batch={id} />}
      <h1 class="page-title">{title}</h1>
      <Await answer={answer}>
        {({ batch }) =>
          batch ? (
            <div class="workspace undoing">
              <div class="stack">
                <BatchSummary batch={batch} when={timeText(batch.savedAt)} />
                <ul class="stack">
                  {batch.changes.nodes.map((change, at) => (
                    <ChangeItem key={at} change={change} />
                  ))}
                </ul>
                <PageLinks list={here} after={after} pageInfo={batch.changes.pageInfo} />
              </div>
              {!saved && <UndoPanel id={id} isSync={batch.kind === "SYNC"} />}
            </div>
          ) : (
            <BadLink />
          )
        }
      </Await>
    </div>
  );
}

function UndoPanel({ id, isSync }: { id: string; isSync: boolean }): JSX.Element {
  const [{ language }, words] = [useWords(), useDeskWords()];
  const preview = useQuery(UNDO, { input: { id, dryRun: true }, language }, 0, LONG_PATIENCE);
  const [state, setState] = useState<"IDLE" | "UNDOING" | "FAILED">("IDLE");
  const { removed = 0, restored = 0 } = preview.data?.outcome ?? {};
  const canUndo = state !== "UNDOING" && removed + restored > 0;
  const undo = async (): Promise<void> => {
    if (!canUndo) return;
    setState("UNDOING");
    try {
      const { batch, left } = (await request(UNDO, { input: { id }, language })).outcome;
      if (batch)
        return leaveFor({
          view: "changes",
          batch: batch.id,
          saved: "Undo",
          left: left ? String(left) : null,
        });
      // An earlier try did arrive, or the records have changed since the preview.
      location.reload();
    } catch {
      setState("FAILED");
    }
  };
  return (
    <section class="outcome stack" aria-labelledby="outcome">
      <h2 id="outcome">{words.undoOutcome}</h2>
      <Await answer={preview}>{({ outcome }) => <UndoPreview outcome={outcome} />}</Await>
      {isSync && <p class="hint">{words.syncNotRewound}</p>}
      {state === "FAILED" && (
        <Notice>
          <p>{words.undoUncertain}</p>
        </Notice>
      )}
      <p>
        <button type="button" class="primary" aria-disabled={!canUndo} onClick={undo}>
          {state === "UNDOING" ? words.undoing : words.undo}
        </button>
      </p>
    </section>
  );
}

function UndoPreview({ outcome }: { outcome: UndoOutcome }): JSX.Element {
  const words = useDeskWords();
  const { removed, restored, left, leftRecords, userErrors, warnings } = outcome;
  return (
    <div class="stack">
      {userErrors.length > 0 && <p>{words.alreadyUndone}</p>}
      {removed > 0 && <p>{words.willRemove(removed)}</p>}
      {restored > 0 && <p>{words.willRestore(restored)}</p>}
      {left > 0 && (
        <>
          <p>{words.willLeave(left)}</p>
          <ul class="items">
            {leftRecords.map((record, at) => (
              <li key={at}>
                <RecordName record={record} />{" "}
                <span class="hint">{words.reasonsToLeave[record.reason]}</span>
              </li>
            ))}
            {left > leftRecords.length && (
              <li class="hint">{words.andMore(left - leftRecords.length)}</li>
            )}
          </ul>
          <p class="hint">{words.undoLaterFirst}</p>
        </>
      )}
      <Problems problems={warnings} />
    </div>
  );
}
