import { diffArrays } from "diff";
import type { JSX } from "preact";
import { Name } from "../../common/name.js";
import type { FieldChange } from "../../generated.js";
import { useDeskWords } from "../words.js";

/** Every save changes the time of the record, and may change its leader from new to corrected. */
export function worthShowing(changes: readonly FieldChange[]): FieldChange[] {
  const sameLeader = (text: string | null): string | undefined =>
    text?.replace(/^(.{9})[nca](...)./, "$1$2");
  return changes.filter(
    ({ tag, before, after }) =>
      tag !== "005" && (tag !== "LDR" || sameLeader(before) !== sameLeader(after)),
  );
}

export function Difference({ changes }: { changes: readonly FieldChange[] }): JSX.Element {
  const words = useDeskWords();
  const shown = worthShowing(changes);
  if (shown.length === 0) return <p class="hint">{words.noDifference}</p>;
  return (
    <ul class="field difference">
      {shown.map(({ kind, before, after }, at) => (
        <li key={at} class={kind.toLowerCase()}>
          <span class="unseen">{words.changes[kind]} </span>
          {kind === "CHANGED" ? (
            <Changed before={before ?? ""} after={after ?? ""} />
          ) : (
            <Name text={after ?? before ?? ""} />
          )}
        </li>
      ))}
    </ul>
  );
}

function Changed({ before, after }: { before: string; after: string }): JSX.Element {
  const piecesOf = (text: string): string[] => text.match(/\$.|[\p{L}\p{M}\p{N}]+|./gsu) ?? [];
  return (
    <>
      {diffArrays(piecesOf(before), piecesOf(after)).map(({ value, added, removed }, at) => {
        const text = <Name key={at} text={value.join("")} />;
        return added ? <ins key={at}>{text}</ins> : removed ? <del key={at}>{text}</del> : text;
      })}
    </>
  );
}

/** A record in MarcEdit's text form, with a hanging indent for each field. */
export function MarcLines({ text }: { text: string }): JSX.Element {
  return (
    <ul class="field lines">
      {linesOf(text).map((line, at) => (
        <li key={at}>
          <Name text={line} />
        </li>
      ))}
    </ul>
  );
}

export function linesOf(text: string): string[] {
  return text.split(/\r?\n/).filter((line) => line.trim() !== "");
}
