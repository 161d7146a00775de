import { useRef, useState } from "preact/hooks";
import { request } from "../../common/graphql.js";
import { useWords } from "../../common/words.js";
import type { DeskRecord } from "../../generated.js";
import type { Problem } from "../parts/problems.js";
import { type UpdateBasis, useBasis } from "../saving/basis.js";
import type { Change } from "../saving/change.js";
import { MUTATIONS, useChange } from "../saving/change.js";
import { useKept } from "../saving/drafts.js";
import type { Draft } from "./draft.js";
import { draftFrom, inputOf, NO_CHANGES } from "./draft.js";

export type Mode = "form" | "marc";

export interface Editor {
  readonly draft: Draft;
  readonly setDraft: (change: (draft: Draft) => Draft) => void;
  readonly mode: Mode;
  readonly change: Change;
  readonly basis: UpdateBasis | undefined;
  readonly isUnsaved: boolean;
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
  const [{ draft, mode }, setState] = useKept<{ draft: Draft; mode: Mode }>("editor", {
    draft: start,
    mode: "form",
  });
  const basis = useBasis(record);
  const [obstacle, setObstacle] = useState<Editor["obstacle"]>();
  const [isNew, name] = [!record, record ? ("Update" as const) : ("Create" as const)];
  const target = record && { id: record.id, expectedVersion: basis.version };
  const own = inputOf(draft, isNew);
  const input = { ...target, ...basis.merging, ...own };
  const isUntouched = Object.keys(own).length === 0;
  const hasLooseText = Boolean(draft.linkText?.trim());
  const isBare =
    draft.bareName !== undefined &&
    JSON.stringify(draft.heading) === JSON.stringify(draft.bareName);
  const change = useChange(
    name,
    isNew && (isUntouched || isBare) ? undefined : input,
    hasLooseText,
  );
  const isAsStored =
    isUntouched || (Object.keys(own).length === 1 && own.marc === record?.marc && !isNew);
  const latest = useRef(draft);
  latest.current = draft;

  const show = (next: Draft, nextMode: Mode): void => {
    setObstacle(undefined);
    setState({ draft: next, mode: nextMode });
  };
  const tryOut = async (tried: object): Promise<DeskRecord | null> =>
    (await request(MUTATIONS[name], { input: { ...tried, dryRun: true }, language })).outcome
      .authority;
  const attempt = (work: () => Promise<void>): void =>
    void work().catch(() => setObstacle("unreachable"));
  /** Makes a previewed record the draft, unless something has been typed since it was asked for. */
  const goOnFrom = (previewed: DeskRecord, nextMode: Mode): void => {
    if (latest.current !== draft) return;
    if (record) basis.startFrom(previewed.version - 1);
    show(draftFrom(previewed, draft, isNew), nextMode);
  };

  // The form and the text are two views of one record, and only the server can make one from the other.
  const switchTo = (nextMode: Mode): void =>
    attempt(async () => {
      if (isAsStored) {
        const marc = nextMode === "marc" ? record?.marc : undefined;
        basis.startFrom(record?.version ?? 0);
        return show({ ...NO_CHANGES, linkText: draft.linkText, base: record, marc }, nextMode);
      }
      const previewed = await tryOut(input);
      if (previewed) goOnFrom(previewed, nextMode);
      else setObstacle("refused");
    });

  const mend = ({ field, mendedField }: Problem): void =>
    attempt(async () => {
      const previewed = await tryOut(input);
      const marc = previewed && draftFrom(previewed, draft, isNew).marc;
      const replaceFields = [{ field, by: mendedField }];
      const mended = marc && (await tryOut({ ...target, marc, replaceFields }));
      if (mended) goOnFrom(mended, mode);
      else setObstacle("refused");
    });

  // If there is a conflict or an error, the draft stays as it is, and each preview merges it anew.
  const onCatchUp = (version: number): void =>
    attempt(async () => {
      basis.onCatchUp(version);
      const merged = await tryOut({
        basedOnVersion: basis.version,
        ...input,
        expectedVersion: version,
      });
      if (merged) goOnFrom(merged, mode);
    });

  return {
    draft,
    setDraft(changeOf) {
      setObstacle(undefined);
      setState((state) => ({ ...state, draft: changeOf(state.draft) }));
    },
    mode,
    change,
    basis: record && { ...basis, onCatchUp },
    isUnsaved: !(isAsStored || change.isVoid) || hasLooseText,
    obstacle,
    switchTo,
    mend,
    restart: (next) => show(next, next.marc && !next.base ? "marc" : "form"),
  };
}
