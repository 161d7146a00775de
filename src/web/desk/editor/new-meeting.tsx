import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { useTitle } from "../../common/words.js";
import { useUnsavedWork } from "../leaving.js";
import { TextInput } from "../parts/inputs.js";
import { useKept } from "../saving/drafts.js";
import { useDeskWords } from "../words.js";
import { CataloguingLanguage, Doubts } from "./doubts.js";
import type { Draft } from "./draft.js";
import { NO_CHANGES } from "./draft.js";
import { EditorView } from "./editor.js";
import { draftAfter, draftForFinding, draftFromText } from "./starting.js";
import { useEditor } from "./use-editor.js";

export function NewMeeting({
  address: { text = "", after, finding },
}: {
  address: Address;
}): JSX.Element {
  const words = useDeskWords();
  const editor = useEditor(undefined, NO_CHANGES);
  const [pasted, setPasted] = useKept("pasted", text);
  const [fault, setFault] = useState<string>();
  /** The draft that the last paste made. Once it has been changed by hand, a paste no longer replaces it unasked. */
  const made = useRef(NO_CHANGES);
  const latest = useRef(0);
  useTitle(words.pages.new);

  const start = (drafting: Promise<Draft | undefined>): void => {
    const turn = ++latest.current;
    drafting.then(
      (draft) => {
        if (turn !== latest.current) return;
        setFault(draft ? undefined : finding ? words.findingGone : words.noName);
        made.current = draft ?? made.current;
        if (draft) editor.restart(draft);
      },
      () => setFault(words.unreachable),
    );
  };
  const isHandMade = editor.draft !== made.current;
  const caption = editor.draft.heading?.name || editor.change.outcome?.authority?.heading?.display;
  useUnsavedWork((isHandMade && editor.isUnsaved) || pasted.trim() !== text.trim(), caption);
  useLayoutEffect(() => {
    if (isHandMade) return;
    if (after) start(draftAfter(after));
    else if (finding) start(draftForFinding(finding));
    else document.getElementById("paste")?.focus();
  }, []);
  useEffect(() => {
    if (!pasted.trim() || isHandMade) return;
    const timer = setTimeout(() => start(draftFromText(pasted)), 150);
    return () => {
      clearTimeout(timer);
    };
  }, [pasted]);
  useLayoutEffect(() => {
    if (isHandMade) latest.current++;
  }, [editor.draft]);

  return (
    <>
      <h1 class="page-title">{after ? words.nextMeeting : words.pages.new}</h1>
      <EditorView editor={editor}>
        {!after && !finding && (
          <TextInput
            id="paste"
            label={words.pasteLabel}
            rows={3}
            value={pasted}
            onChange={setPasted}
          />
        )}
        {isHandMade && pasted.trim() && (
          <p>
            <button type="button" onClick={() => start(draftFromText(pasted))}>
              {words.readAgain}
            </button>
          </p>
        )}
        {fault && <p role="alert">{fault}</p>}
        {editor.mode === "form" && <Doubts editor={editor} />}
        <CataloguingLanguage />
      </EditorView>
    </>
  );
}
