import { useEffect, useRef, useState } from "preact/hooks";
import type { Destination } from "../../common/address.js";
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

/** All that the server has to say of a change, but what concerns another editor's change, which is shown apart. */
export function problemsIn(outcome: Outcome | undefined): Problem[] {
  const refusals = (outcome?.userErrors ?? [])
    .filter(({ code }) => code !== "STALE_VERSION" && code !== "EDIT_CONFLICT")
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

const CAUTIONS: readonly Problem["code"][] = [
  "HEADING_CONFLICT",
  "LIKELY_DUPLICATE",
  "NAME_CLASH",
  "OTHER_MEETING",
  "PART_OF_BATCH",
  "NUMBER_DOUBTFUL",
  "DATE_DOUBTFUL",
];

/** Whether a problem must have been in sight before the change is saved. */
export function isCaution({ code }: Problem): boolean {
  return CAUTIONS.includes(code);
}

export interface Change {
  /** Of a dry run. While a newer one is under way, it is still that of the input before. */
  readonly preview: Answer<{ outcome: Outcome }>;
  readonly outcome: Outcome | undefined;
  /** `UNCERTAIN`: no answer came, so the change may or may not have been saved. Its form is locked unless it is `IDLE`. */
  readonly state: "IDLE" | "SAVING" | "UNCERTAIN";
  /** Save was pressed before the preview came. It waits for that with the form locked, and is held back if that brings a new caution. */
  readonly wish: Wish["status"] | undefined;
  readonly canSave: boolean;
  /** The preview shows that what is typed changes nothing. */
  readonly isVoid: boolean;
  readonly save: () => void;
}

interface Wish {
  readonly status: "WAITING" | "HELD_BACK";
  readonly inputText: string;
  readonly seen: readonly string[];
}

const TYPING_PAUSE = 200;
const SAVE_MILLISECONDS = 30_000;

/** Previews a change whenever its input changes, and saves it on demand. Without an input there is nothing to do. */
export function useChange(name: ChangeName, input: object | undefined, isHindered = false): Change {
  const { language } = useWords();
  const mutation = MUTATIONS[name];
  const preview = useQuery(
    mutation,
    input && { input: { ...input, dryRun: true }, language },
    TYPING_PAUSE,
    SAVE_MILLISECONDS,
  );
  const [state, setState] = useState<Change["state"]>("IDLE");
  /** A save that got no answer. It is sent again as it was, so that it cannot be taken for a new change. */
  const unanswered = useRef<Attempt | undefined>(undefined);
  const isSaving = useRef(false);
  const outcome = preview.data?.outcome;
  const isReady = !preview.isLoading && worthShowing(outcome?.difference ?? []).length > 0;

  const isVoid = !preview.isLoading && Boolean(outcome?.authority) && !isReady;
  const [lastWish, setWish] = useState<Wish>();
  const inputText = JSON.stringify(input);
  const isLapsed = lastWish?.status === "HELD_BACK" && lastWish.inputText !== inputText;
  const wish = isLapsed ? undefined : lastWish;
  const cautions = problemsIn(outcome).flatMap((one) => (isCaution(one) ? one.message : []));
  const canSave =
    state === "UNCERTAIN" || (state === "IDLE" && !isHindered && (isReady || preview.isLoading));
  useEffect(() => {
    if (wish?.status !== "WAITING" || preview.isLoading) return;
    const isHeldBack = cautions.some((message) => !wish.seen.includes(message));
    setWish(isHeldBack ? { ...wish, inputText, status: "HELD_BACK" } : undefined);
    if (!isHeldBack) save();
  }, [wish, preview.isLoading]);

  function save(): void {
    if (!canSave || !input || isSaving.current) return;
    if (unanswered.current) void send(unanswered.current);
    else if (preview.isLoading) setWish({ status: "WAITING", inputText, seen: cautions });
    else if (outcome?.authority) void send({ input, expected: outcome.authority });
  }

  async function send(attempt: Attempt): Promise<void> {
    isSaving.current = true;
    setWish(undefined);
    setState("SAVING");
    try {
      const variables = { input: attempt.input, language };
      const answer = await request(mutation, variables, AbortSignal.timeout(SAVE_MILLISECONDS));
      const { authority, batch } = answer.outcome;
      const saved = authority
        ? { meeting: authority.id, batch: batch?.id }
        : unanswered.current && (await findSaved(attempt, answer.outcome));
      if (saved) return leaveFor({ ...saved, saved: name });
      unanswered.current = undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) unanswered.current = attempt;
    }
    isSaving.current = false;
    setState(unanswered.current ? "UNCERTAIN" : "IDLE");
    if (!unanswered.current) preview.retry();
  }
  return { preview, outcome, state, wish: wish?.status, canSave, isVoid, save };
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
): Promise<Destination | undefined> {
  const id = expected.version === 1 ? userErrors[0]?.other?.id : expected.id;
  const found = id ? await fetchRecord(id) : undefined;
  if (!found || contentOf(found.marc) !== contentOf(expected.marc)) return undefined;
  return { meeting: found.id, batch: found.history?.nodes[0]?.batch?.id };
}

/** A record without what the server fills in anew at each save. */
function contentOf(marc: string): string {
  return marc.replace(/^=00[158] .*\n/gm, "");
}
