import { useRef, useState } from "preact/hooks";
import type { Answer } from "../../common/graphql.js";
import { Refusal, request, useQuery } from "../../common/graphql.js";
import { useWords } from "../../common/words.js";
import type { DeskRecord, Outcome } from "../../generated.js";
import {
  SAVE_CHANGE_NAME,
  SAVE_CREATE,
  SAVE_DELETE,
  SAVE_MERGE,
  SAVE_RESTORE,
  SAVE_UPDATE,
} from "../../generated.js";
import { leaveFor } from "../leaving.js";
import { worthShowing } from "../parts/marc.js";
import type { Problem } from "../parts/problems.js";
import { fetchRecord } from "./record.js";

export const MUTATIONS = {
  Create: SAVE_CREATE,
  Update: SAVE_UPDATE,
  ChangeName: SAVE_CHANGE_NAME,
  Merge: SAVE_MERGE,
  Delete: SAVE_DELETE,
  Restore: SAVE_RESTORE,
};

export type ChangeName = keyof typeof MUTATIONS;

/** All that the server has to say of a change, but that the record has changed meanwhile, which is shown apart. */
export function problemsIn(outcome: Outcome | undefined): Problem[] {
  const refusals = (outcome?.userErrors ?? [])
    .filter(({ code }) => code !== "STALE_VERSION")
    .map(
      ({ problem, ...refusal }): Problem => ({
        ...refusal,
        // The form shows it beside its row, so its path in the API would only puzzle.
        message: refusal.message.replace(/^(?:In|Dans) [\w[\]]+, (.)/, (_, first) =>
          first.toUpperCase(),
        ),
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
  /** `UNCERTAIN`: no answer came, so the change may or may not have been saved. Its form is locked unless it is `IDLE`. */
  readonly state: "IDLE" | "SAVING" | "UNCERTAIN";
  readonly canSave: boolean;
  readonly save: () => void;
}

const TYPING_PAUSE = 200;
const SAVE_MILLISECONDS = 30_000;

/** Previews a change whenever its input changes, and saves it on demand. Without an input there is nothing to do. */
export function useChange(name: ChangeName, input: object | undefined): Change {
  const { language } = useWords();
  const mutation = MUTATIONS[name];
  const preview = useQuery(
    mutation,
    input && { input: { ...input, dryRun: true }, language },
    TYPING_PAUSE,
  );
  const [state, setState] = useState<Change["state"]>("IDLE");
  /** A save that got no answer. It is sent again as it was, so that it cannot be taken for a new change. */
  const unanswered = useRef<Attempt | undefined>(undefined);
  const isSaving = useRef(false);
  const outcome = preview.data?.outcome;
  const isReady = !preview.isLoading && worthShowing(outcome?.difference ?? []).length > 0;

  async function save(): Promise<void> {
    const fresh = isReady && outcome?.authority && input && { input, expected: outcome.authority };
    const attempt = unanswered.current ?? fresh;
    if (!attempt || isSaving.current) return;
    isSaving.current = true;
    setState("SAVING");
    try {
      const variables = { input: attempt.input, language };
      const answer = await request(mutation, variables, AbortSignal.timeout(SAVE_MILLISECONDS));
      const id =
        answer.outcome.authority?.id ??
        (unanswered.current && (await findSaved(attempt, answer.outcome)));
      if (id) return leaveFor({ meeting: id, saved: name });
      unanswered.current = undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) unanswered.current = attempt;
    }
    isSaving.current = false;
    setState(unanswered.current ? "UNCERTAIN" : "IDLE");
    if (!unanswered.current) preview.retry();
  }
  return {
    preview,
    outcome,
    state,
    canSave: state === "UNCERTAIN" || (state === "IDLE" && isReady),
    save,
  };
}

interface Attempt {
  readonly input: object;
  /** What the preview said that it would make. */
  readonly expected: DeskRecord;
}

/** A repeated save may be refused only because the first one did arrive. Then the record is as expected. */
async function findSaved(
  { expected }: Attempt,
  { userErrors }: Outcome,
): Promise<string | undefined> {
  const id = expected.version === 1 ? userErrors[0]?.other?.id : expected.id;
  return id && contentOf((await fetchRecord(id)).marc) === contentOf(expected.marc)
    ? id
    : undefined;
}

/** A record without what the server fills in anew at each save. */
function contentOf(marc: string): string {
  return marc.replace(/^=00[158] .*\n/gm, "");
}
