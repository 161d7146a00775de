import type { Phrase } from "../../languages/phrase.js";
import { phrase } from "../../languages/phrase.js";
import type { DataField } from "../../marc/record.js";
import { type Problem, type ProblemCode, problem } from "./problem.js";

export type Reason = readonly [code: ProblemCode, message: Phrase];

/** A problem whose remedy is known to the letter. */
export function correction(
  [code, reason]: Reason,
  subfield: string,
  stored: string,
  right: string,
): Problem {
  const [found, wanted] = aroundDifference(stored, right);
  const invisible = invisibleIn(found);
  const message = phrase("correction", reason, subfield, wanted, found);
  return problem(
    code,
    { subfield },
    invisible ? phrase("withInvisible", message, invisible) : message,
  );
}

// Without its code, the two quoted texts may look the same.
function invisibleIn(text: string): string {
  const codes = [...new Set(text.match(/[^\S ]|[\p{Cf}\p{Cc}]/gu))].map(
    (character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`,
  );
  return codes.join(", ");
}

// Of a long name, only the words near the first change are worth quoting.
function aroundDifference(one: string, other: string): [string, string] {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const start = same < 40 ? 0 : one.lastIndexOf(" ", same - 12) + 1;
  const cut = (text: string): string => (start > 0 ? "…" : "") + text.slice(start);
  return [cut(one), cut(other)];
}

/** A correction for each subfield in which `right` differs from `stored`. */
export function correctionsBetween(
  stored: DataField,
  right: DataField,
  reasonFor: (code: string, text: string) => Reason,
): Problem[] {
  return right.subfields.flatMap(({ code, value }, at) => {
    const text = stored.subfields[at]?.value.trim() ?? "";
    return text === value.trim() ? [] : correction(reasonFor(code, text), code, text, value);
  });
}
