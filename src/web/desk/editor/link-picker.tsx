import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { request } from "../../common/graphql.js";
import type { Target } from "../../generated.js";
import { TARGET_BY_ID, TARGET_BY_NAME } from "../../generated.js";
import { inAnyStyle } from "../parts/heading-fields.js";
import { RecordBox } from "../parts/record-box.js";
import { useDeskWords } from "../words.js";
import type { NewLink } from "./draft.js";

/** A see-also that names the record by its number too, and so outlives a rename. */
export function linkTo({ heading, identifiers }: Target, relation: NewLink["relation"]): NewLink {
  const display = heading?.display ?? "";
  const own = identifiers.find(({ source, isCancelled }) => source && !isCancelled);
  return {
    heading: inAnyStyle(heading?.parts ?? { name: display }),
    display,
    relation,
    identifier:
      own &&
      (own.value.includes("://")
        ? own.value
        : `(${own.source === "lccn" ? "DLC" : own.source})${own.value}`),
  };
}

export function LinkPicker({
  exceptId,
  text,
  onText,
  onPick,
}: {
  exceptId: string | undefined;
  text: string;
  onText: (text: string) => void;
  onPick: (link: NewLink) => void;
}): JSX.Element {
  const words = useDeskWords();
  const [hasFailed, setFailed] = useState(false);
  const pick = (finding: Promise<Target>): void =>
    void finding.then(
      (target) => {
        setFailed(false);
        onPick(linkTo(target, "RELATED"));
      },
      () => setFailed(true),
    );
  const asTyped = async (): Promise<Target> => {
    const { heading } = await request(TARGET_BY_NAME, { text });
    return { heading: heading ?? { display: text, parts: null }, identifiers: [] };
  };
  return (
    <div>
      <RecordBox
        id="link"
        label={words.addLink}
        text={text}
        exceptId={exceptId}
        onText={onText}
        onEnter={() => text.trim() && pick(asTyped())}
        onTake={({ authority: { id } }) =>
          pick(request(TARGET_BY_ID, { id }).then(({ target }) => target ?? Promise.reject()))
        }
      >
        <button type="button" onClick={() => text.trim() && pick(asTyped())}>
          {words.linkAsTyped}
        </button>
      </RecordBox>
      {text.trim() && <p class="hint">{words.notAdded}</p>}
      {hasFailed && <p role="alert">{words.unreachable}</p>}
    </div>
  );
}
