import type { JSX } from "preact";
import { Name } from "../../common/name.js";
import type { Version } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { useDeskWords, useTimeText } from "../words.js";

export function VersionLine({
  version: { version, savedAt, origin, kind, batch, fileName, editor },
}: {
  version: Version;
}): JSX.Element {
  const [words, timeText] = [useDeskWords(), useTimeText()];
  const isByEditor = origin !== "IMPORT" && origin !== "ESTABLISH" && origin !== "UNDO";
  const who = fileName ?? editor ?? (isByEditor ? words.sharedToken : undefined);
  // A version from before there were batches has only its origin.
  const what = batch?.kind ?? (origin === "EDIT" && kind === "DELETED" ? "DELETE" : origin);
  const action = words.batchKinds[what];
  const isGone = kind === "DELETED" && what !== "DELETE";
  const parts = [action, isGone && words.changeKinds.DELETED, who, timeText(savedAt)];
  return (
    <p class="version">
      <b>{words.version(version)}</b> <Name text={parts.filter(Boolean).join(" · ")} />
    </p>
  );
}

/** Says that a change has been saved, and offers to take it back. */
export function Saved({ text, batch }: { text: string; batch: string | undefined }): JSX.Element {
  const words = useDeskWords();
  return (
    <p class="saved links" role="status">
      <span>{text}</span>
      {batch && <a href={deskHref({ view: "changes", batch })}>{words.undo}</a>}
    </p>
  );
}
