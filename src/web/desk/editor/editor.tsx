import type { ComponentChildren, JSX } from "preact";
import { Choice } from "../../common/choice.js";
import { useQuery } from "../../common/graphql.js";
import { Name } from "../../common/name.js";
import { Notice } from "../../common/states.js";
import { IDENTIFY } from "../../generated.js";
import { Group, keepFocusNear, RecordLink, TextInput } from "../parts/inputs.js";
import { Difference } from "../parts/marc.js";
import type { Problem } from "../parts/problems.js";
import { Problems } from "../parts/problems.js";
import { problemsIn } from "../saving/change.js";
import { DraftForm } from "../saving/draft-form.js";
import { OutcomePanel } from "../saving/outcome.js";
import { useDeskWords } from "../words.js";
import { RecordForm } from "./form.js";
import { problemsByRow, rangeOf } from "./problem-rows.js";
import type { Editor } from "./use-editor.js";

interface EditorViewProps {
  readonly editor: Editor;
  /** The stored record's id. */
  readonly id?: string;
  /** What stands above the form. */
  readonly children?: ComponentChildren;
}

export function EditorView({ editor, id, children }: EditorViewProps): JSX.Element {
  const words = useDeskWords();
  const { draft, setDraft, mode, change, basis, obstacle, switchTo, mend } = editor;
  const problems = problemsIn(change.outcome);
  const byRow = problemsByRow(problems, draft, id === undefined);
  const locate = ({ path }: Problem): void => {
    const box = document.getElementById("marc") as HTMLTextAreaElement;
    box.focus();
    box.setSelectionRange(...(rangeOf(path, box.value) ?? [0, 0]));
  };
  return (
    <div class="workspace">
      <DraftForm change={change}>
        {children}
        <Choice legend={words.editAs} options={words.modes} value={mode} onChange={switchTo} />
        {obstacle && (
          <Notice>
            <p>{obstacle === "refused" ? words.mendFirst : words.unreachable}</p>
          </Notice>
        )}
        {mode === "form" ? (
          <RecordForm
            draft={draft}
            onChange={setDraft}
            id={id}
            problemsAt={(row) => <Problems problems={byRow.get(row) ?? []} onMend={mend} />}
          />
        ) : (
          <Group title={words.modes.marc}>
            <TextInput
              id="marc"
              label={words.marcLabel}
              rows={20}
              isCode
              value={draft.marc ?? ""}
              onChange={(marc) => setDraft((latest) => ({ ...latest, marc }))}
            />
            <Problems problems={problems} onMend={mend} onLocate={locate} />
          </Group>
        )}
      </DraftForm>
      <OutcomePanel
        change={change}
        saveLabel={words.save}
        idle={draft.bareName ? words.addQualifier : words.startTyping}
        basis={basis}
        hindrance={draft.linkText?.trim() && <LooseLink editor={editor} />}
        problems={mode === "form" ? (byRow.get(undefined) ?? []) : []}
      >
        {({ difference }, record) => (
          <>
            <p class="name displayed">
              <Name text={record.heading?.display ?? ""} />
            </p>
            <Difference changes={difference.filter(({ tag }) => id || !/^(?:LDR|00)/.test(tag))} />
            {!id && record.heading && <Similar text={record.heading.display} />}
          </>
        )}
      </OutcomePanel>
    </div>
  );
}

/** Saving would drop the text in the box for a link. */
function LooseLink({ editor: { draft, setDraft } }: { editor: Editor }): JSX.Element {
  const words = useDeskWords();
  const clear = (event: Event): void => {
    keepFocusNear(event);
    setDraft((latest) => ({ ...latest, linkText: "" }));
  };
  return (
    <>
      <p>
        <Name text={words.looseLink(draft.linkText ?? "")} />
      </p>
      <button type="button" onClick={clear}>
        {words.clearLink}
      </button>
    </>
  );
}

const MAX_SIMILAR = 3;
/** Below this, two names share little more than a word. */
const MIN_SCORE = 0.2;

function Similar({ text }: { text: string }): JSX.Element | null {
  const words = useDeskWords();
  const [identified] = useQuery(IDENTIFY, { text }).data?.identify ?? [];
  const isSeriesHeld = identified?.status === "ONLY_SERIES";
  const similar =
    identified?.candidates
      .filter(({ score }) => isSeriesHeld || score >= MIN_SCORE)
      .slice(0, MAX_SIMILAR) ?? [];
  if (!similar[0]) return null;
  return (
    <>
      <h3>{words.similar}</h3>
      <ul class="items">
        {similar.map(({ authority }) => (
          <li key={authority.id}>
            <RecordLink to={authority} />
          </li>
        ))}
      </ul>
    </>
  );
}
