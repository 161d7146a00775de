import type { JSX } from "preact";
import { Name } from "../../common/name.js";
import type { BatchChange, BatchLine } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { Difference } from "../parts/marc.js";
import { useDeskWords } from "../words.js";

const COUNTS = ["created", "updated", "deleted"] as const;
const COMMANDS: readonly BatchLine["kind"][] = ["IMPORT", "SYNC", "ESTABLISH", "UNDO"];

export function sizeOf(batch: Pick<BatchLine, (typeof COUNTS)[number]>): number {
  return batch.created + batch.updated + batch.deleted;
}

/** An undo may have left some of the batch's records. */
export function isWhollyUndone(batch: BatchLine): boolean {
  return batch.undoneBy !== null && sizeOf(batch.undoneBy) >= sizeOf(batch);
}

export function BatchSummary({ batch, when }: { batch: BatchLine; when: string }): JSX.Element {
  const words = useDeskWords();
  const { kind, editor, fileName, undoes, undoneBy, isUnfinished } = batch;
  const who = fileName ?? editor ?? (COMMANDS.includes(kind) ? undefined : words.sharedToken);
  const counts = COUNTS.filter((name) => batch[name] > 0).map((name) =>
    words.counts[name](batch[name]),
  );
  return (
    <p class="version">
      <b>{words.batchKinds[kind]}</b>{" "}
      {undoes && (
        <>
          <a href={deskHref({ view: "changes", batch: undoes.id })}>
            {words.undoOf(words.batchKinds[undoes.kind])}
          </a>{" "}
        </>
      )}
      <Name text={[who, when, ...counts].filter(Boolean).join(" · ")} />
      {undoneBy && (
        <>
          {" · "}
          <a href={deskHref({ view: "changes", batch: undoneBy.id })}>
            {isWhollyUndone(batch) ? words.undone : words.partlyUndone}
          </a>
        </>
      )}
      {isUnfinished && ` · ${words.unfinished}`}
    </p>
  );
}

/** A whole record is long, so only a change of one is shown unasked. */
export function ChangeItem({ change }: { change: BatchChange }): JSX.Element {
  const words = useDeskWords();
  const { kind, difference } = change;
  const shown = <Difference changes={difference} />;
  return (
    <li class="stack tight">
      <p>
        <RecordName record={change} /> <span class="hint">{words.changeKinds[kind]}</span>
      </p>
      {kind === "UPDATED" ? (
        shown
      ) : (
        <details>
          <summary>{words.differences}</summary>
          {shown}
        </details>
      )}
    </li>
  );
}

export function RecordName({
  record: { authority, caption, controlNumber },
}: {
  record: Pick<BatchChange, "authority" | "caption" | "controlNumber">;
}): JSX.Element {
  return authority ? (
    <a class="name" href={deskHref({ meeting: authority.id })}>
      <Name text={caption ?? controlNumber} />
    </a>
  ) : (
    <cite class="name">
      <Name text={caption ? `${caption} (${controlNumber})` : controlNumber} />
    </cite>
  );
}
