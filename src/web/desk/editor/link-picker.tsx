import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { request } from "../../common/graphql.js";
import { DISPLAY } from "../../common/name.js";
import { NameBox } from "../../common/name-box.js";
import type { Parts } from "../parts/heading-fields.js";
import { inAnyStyle, PARTS } from "../parts/heading-fields.js";
import { useDeskWords } from "../words/words.js";
import type { NewLink } from "./draft.js";

export interface Target {
  readonly heading: { readonly display: string; readonly parts: Parts | null } | null;
  readonly identifiers: readonly {
    readonly value: string;
    readonly source: string | null;
    readonly isCancelled: boolean;
  }[];
}

export const TARGET = `heading { ${DISPLAY} ${PARTS} } identifiers { value source isCancelled }`;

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

const BY_ID = `query ($id: ID!) { target: authority(id: $id) { ${TARGET} } }`;
const BY_NAME = `query ($text: String!) { heading: parseHeading(text: $text) { ${DISPLAY} ${PARTS} } }`;

export function LinkPicker({
  exceptId,
  onPick,
}: {
  exceptId: string | undefined;
  onPick: (link: NewLink) => void;
}): JSX.Element {
  const words = useDeskWords();
  const [text, setText] = useState("");
  const [hasFailed, setFailed] = useState(false);
  const pick = (finding: Promise<Target>): void =>
    void finding.then(
      (target) => {
        setText("");
        setFailed(false);
        onPick(linkTo(target, "RELATED"));
      },
      () => setFailed(true),
    );
  const asTyped = async (): Promise<Target> => {
    const { heading } = await request<Pick<Target, "heading">>(BY_NAME, { text });
    return { heading: heading ?? { display: text, parts: null }, identifiers: [] };
  };
  return (
    <div>
      <NameBox
        id="link"
        label={words.addLink}
        text={text}
        exceptId={exceptId}
        onText={setText}
        onEnter={() => text.trim() && pick(asTyped())}
        onTake={({ authority: { id } }) =>
          pick(request<{ target: Target }>(BY_ID, { id }).then(({ target }) => target))
        }
      >
        <button type="button" onClick={() => text.trim() && pick(asTyped())}>
          {words.linkAsTyped}
        </button>
      </NameBox>
      {text.trim() && <p class="hint">{words.notAdded}</p>}
      {hasFailed && <p role="alert">{words.unreachable}</p>}
    </div>
  );
}
