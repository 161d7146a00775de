import { useEffect, useRef, useState } from "preact/hooks";
import type { Answer } from "../../common/graphql.js";
import { Refusal, request, useQuery } from "../../common/graphql.js";
import type { Named } from "../../common/name.js";
import { NAMED } from "../../common/name.js";
import { useWords } from "../../common/words.js";
import { leaveFor } from "../leaving.js";
import type { FieldChange } from "../parts/marc.js";
import { DIFFERENCE, worthShowing } from "../parts/marc.js";
import type { Problem } from "../parts/problems.js";
import { OTHER, PROBLEM } from "../parts/problems.js";
import type { DeskRecord } from "./record.js";
import { DESK_RECORD } from "./record.js";

export type ChangeName = "Create" | "Update" | "ChangeName" | "Merge" | "Delete" | "Restore";

export interface Outcome {
  readonly authority: DeskRecord | null;
  readonly successors: readonly (Named & { readonly marc: string })[];
  readonly difference: readonly FieldChange[];
  readonly warnings: readonly Problem[];
  readonly userErrors: readonly (Omit<Problem, "severity" | "field" | "mendedField"> & {
    readonly problem: Pick<Problem, "field"> | null;
  })[];
}

export function mutationFor(name: ChangeName): string {
  return `mutation ($input: Authority${name}Input!, $language: Language!) {
    outcome: authority${name}(input: $input) {
      authority { ${DESK_RECORD} } successors { ${NAMED} marc(format: MRK) } ${DIFFERENCE}
      warnings { ${PROBLEM} }
      userErrors { code place message(language: $language) problem { field } ${OTHER} }
    }
  }`;
}

/** All that the server has to say of a change, but that the record has changed meanwhile, which is shown apart. */
export function problemsIn(outcome: Outcome | undefined): Problem[] {
  const refusals = (outcome?.userErrors ?? [])
    .filter(({ code }) => code !== "STALE_VERSION")
    .map(
      ({ problem, ...refusal }): Problem => ({
        ...refusal,
        severity: "ERROR",
        field: problem?.field ?? null,
        mendedField: null,
      }),
    );
  return [...refusals, ...(outcome?.warnings ?? [])];
}

export interface Change {
  /** Of a dry run. While a newer one is under way, it is still that of the input before. */
  readonly preview: Answer<{ outcome: Outcome }>;
  readonly outcome: Outcome | undefined;
  /** `UNCERTAIN`: no answer came, so the change may or may not have been saved. */
  readonly state: "IDLE" | "SAVING" | "UNCERTAIN";
  readonly canSave: boolean;
  readonly save: () => void;
}

const TYPING_PAUSE = 200;
const SAVE_MILLISECONDS = 30_000;

/** Previews a change whenever its input changes, and saves it on demand. Without an input there is nothing to do. */
export function useChange(name: ChangeName, input: object | undefined): Change {
  const { language } = useWords();
  const mutation = mutationFor(name);
  const preview = useQuery<{ outcome: Outcome }>(
    mutation,
    input && { input: { ...input, dryRun: true }, language },
    TYPING_PAUSE,
  );
  const [state, setState] = useState<Change["state"]>("IDLE");
  const isSaving = useRef(false);
  /** What each save that got no answer would have made of the record. */
  const unanswered = useRef<string[]>([]);
  const outcome = preview.data?.outcome;
  const finish = (id: string): void => leaveFor({ meeting: id, saved: name });

  // The record that now stands in the way may be the one that such a save did make.
  const ownId = outcome?.userErrors.find(
    ({ other }) => other && unanswered.current.includes(contentOf(other.marc)),
  )?.other?.id;
  useEffect(() => {
    if (ownId) finish(ownId);
  }, [ownId]);

  const isReady =
    Boolean(outcome?.authority) &&
    !preview.isLoading &&
    worthShowing(outcome?.difference ?? []).length > 0;
  async function save(): Promise<void> {
    if (!isReady || isSaving.current) return;
    isSaving.current = true;
    setState("SAVING");
    try {
      const saved = await request<{ outcome: Outcome }>(
        mutation,
        { input, language },
        AbortSignal.timeout(SAVE_MILLISECONDS),
      );
      if (saved.outcome.authority) return finish(saved.outcome.authority.id);
      setState("IDLE");
      preview.retry();
    } catch (error) {
      const isRefused = error instanceof Refusal;
      if (isRefused) preview.retry();
      else unanswered.current.push(contentOf(outcome?.authority?.marc ?? ""));
      setState(isRefused ? "IDLE" : "UNCERTAIN");
    }
    isSaving.current = false;
  }
  return { preview, outcome, state, canSave: isReady && state !== "SAVING", save };
}

/** A record without what the server fills in anew at each save. */
function contentOf(marc: string): string {
  return marc.replace(/^=00[158] .*\n/gm, "");
}
