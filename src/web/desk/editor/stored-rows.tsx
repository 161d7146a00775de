import type { ComponentChildren, JSX } from "preact";
import { Name } from "../../common/name.js";
import { keepFocusNear, TextInput } from "../parts/inputs.js";
import { fieldsOf } from "../saving/record.js";
import { useDeskWords } from "../words.js";
import type { Draft } from "./draft.js";

interface StoredRowsProps {
  readonly draft: Draft;
  readonly onChange: (edits: Draft["edits"]) => void;
  /** The fields to show. */
  readonly tags: RegExp;
  /** One of them that the form shows in another way. */
  readonly except?: string;
  readonly problemsAt: (row: string) => ComponentChildren;
}

/** Fields that the record has. Each can be removed, or edited in its place with all its codes. */
export function StoredRows({
  draft,
  onChange,
  tags,
  except,
  problemsAt,
}: StoredRowsProps): JSX.Element {
  const words = useDeskWords();
  const rows = [...(draft.base ? fieldsOf(draft.base) : []).entries()].filter(
    ([, { tag, field }]) => tags.test(tag) && field !== except,
  );
  const edit = (at: number, text: string | null): void => onChange({ ...draft.edits, [at]: text });
  const undo = (at: number): void => {
    const { [at]: _, ...edits } = draft.edits;
    onChange(edits);
  };
  return (
    <>
      {rows.map(([at, { tag, field, text }]) => {
        const edited = draft.edits[at];
        const name = <span class="unseen"> {text}</span>;
        const startEditing = (): void => {
          edit(at, field);
          setTimeout(() => document.getElementById(`stored-${at}`)?.focus());
        };
        return (
          <div key={at} class="row stored">
            {typeof edited === "string" ? (
              <TextInput
                id={`stored-${at}`}
                label={words.fieldCalled(tag)}
                rows={2}
                isCode
                value={edited}
                onChange={(typed) => edit(at, typed)}
              />
            ) : (
              <p>
                <code>{tag}</code> {edited === null ? <del>{text}</del> : <Name text={text} />}
              </p>
            )}
            <p class="links">
              {edited === undefined && (
                <button type="button" class="link" onClick={startEditing}>
                  {words.edit}
                  {name}
                </button>
              )}
              {typeof edited === "string" && (
                <button
                  type="button"
                  class="link"
                  onClick={(event) => {
                    keepFocusNear(event);
                    undo(at);
                  }}
                >
                  {words.undo}
                  {name}
                </button>
              )}
              <button
                type="button"
                class="link"
                onClick={() => (edited === null ? undo(at) : edit(at, null))}
              >
                {edited === null ? words.undo : words.remove}
                {name}
              </button>
            </p>
            {problemsAt(`stored ${at}`)}
          </div>
        );
      })}
    </>
  );
}
