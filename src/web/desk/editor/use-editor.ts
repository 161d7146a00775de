import { useState } from "preact/hooks";
import { request } from "../../common/graphql.js";
import { useWords } from "../../common/words.js";
import type { DeskRecord } from "../../generated.js";
import { useUnsavedWork } from "../leaving.js";
import type { Problem } from "../parts/problems.js";
import type { Change } from "../saving/change.js";
import { MUTATIONS, useChange } from "../saving/change.js";
import { fetchRecord } from "../saving/record.js";
import { mergeLines, movedOnto } from "./catching-up.js";
import type { Draft } from "./draft.js";
import { draftFrom, inOneNotation, inputOf, NO_CHANGES } from "./draft.js";

export type Mode = "form" | "marc";

export interface Editor {
  readonly draft: Draft;
  readonly setDraft: (draft: Draft) => void;
  readonly mode: Mode;
  readonly change: Change;
  readonly basis:
    | { readonly version: number; readonly onCatchUp: (id: string) => void }
    | undefined;
  /** Set when the last switch or mend could not be made. */
  readonly obstacle: "refused" | "unreachable" | undefined;
  readonly switchTo: (mode: Mode) => void;
  readonly mend: (problem: Problem) => void;
  /** Starts again from a draft, as MARC text if that is all that it has. */
  readonly restart: (draft: Draft) => void;
}

/** The state of editing one record, which is new if there is no `record`. */
export function useEditor(record: DeskRecord | undefined, start: Draft): Editor {
  const { language } = useWords();
  const [stored, setStored] = useState(record);
  const [{ draft, mode }, setState] = useState<{ draft: Draft; mode: Mode }>({
    draft: start,
    mode: "form",
  });
  const [obstacle, setObstacle] = useState<Editor["obstacle"]>();
  const [isNew, name] = [!stored, stored ? ("Update" as const) : ("Create" as const)];
  const target = stored && { id: stored.id, expectedVersion: stored.version };
  const input = inputOf(draft, isNew);
  const isUntouched = Object.keys(input).length === 0;
  const change = useChange(name, isNew && isUntouched ? undefined : { ...target, ...input });
  const isAsStored =
    isUntouched || (Object.keys(input).length === 1 && input.marc === stored?.marc && !isNew);
  useUnsavedWork(!isAsStored);

  const show = (next: Draft, nextMode: Mode): void => {
    setObstacle(undefined);
    setState({ draft: next, mode: nextMode });
  };
  const tryOut = async (tried: object, on = target): Promise<DeskRecord | null> =>
    (
      await request(MUTATIONS[name], {
        input: { ...on, ...tried, dryRun: true },
        language,
      })
    ).outcome.authority;
  const attempt = (work: () => Promise<void>): void =>
    void work().catch(() => setObstacle("unreachable"));

  // The form and the text are two views of one record, and only the server can make one from the other.
  const switchTo = (nextMode: Mode): void =>
    attempt(async () => {
      if (isAsStored)
        return show(
          { ...NO_CHANGES, base: stored, marc: nextMode === "marc" ? stored?.marc : undefined },
          nextMode,
        );
      const previewed = await tryOut(input);
      if (previewed) show(draftFrom(previewed, draft, isNew), nextMode);
      else setObstacle("refused");
    });

  const mend = ({ field, mendedField }: Problem): void =>
    attempt(async () => {
      const previewed = await tryOut(input);
      const marc = previewed && draftFrom(previewed, draft, isNew).marc;
      const mended = marc && (await tryOut({ marc, replaceFields: [{ field, by: mendedField }] }));
      if (mended) show(draftFrom(mended, draft, isNew), mode);
      else setObstacle("refused");
    });

  const onCatchUp = (id: string): void =>
    attempt(async () => {
      const newer = await fetchRecord(id);
      const marc =
        draft.marc && mergeLines(stored?.marc ?? "", inOneNotation(draft.marc), newer.marc);
      const merged =
        marc && mode === "form"
          ? await tryOut({ marc }, { id, expectedVersion: newer.version })
          : newer;
      setStored(newer);
      show({ ...movedOnto(merged ?? draft.base ?? newer, draft), marc }, mode);
    });

  return {
    draft,
    setDraft: (next) => show(next, mode),
    mode,
    change,
    basis: stored && { version: stored.version, onCatchUp },
    obstacle,
    switchTo,
    mend,
    restart: (next) => show(next, next.marc && !next.base ? "marc" : "form"),
  };
}
