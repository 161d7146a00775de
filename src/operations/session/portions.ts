import { LIMITS, normalizedLength } from "./limits.js";
import type { Session } from "./session.js";

/**
 * Answers a list of texts in portions, each of about the length of one long text and in a turn of
 * its own. A list of ordinary headings is one portion, and so still shares its statements.
 */
export async function inPortions<Answer>(
  { turns }: Session,
  texts: readonly string[],
  answer: (portion: readonly string[]) => Promise<Answer[]>,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  let [portion, length] = [[] as string[], 0];
  for (const [at, text] of texts.entries()) {
    portion.push(text);
    length += normalizedLength(text);
    if (length + (texts[at + 1]?.length ?? Infinity) <= LIMITS.textLength) continue;
    answers.push(...(await turns.take(() => answer(portion))));
    [portion, length] = [[], 0];
  }
  return answers;
}
