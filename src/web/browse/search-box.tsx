import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../common/address.js";
import { hrefTo, navigate } from "../common/address.js";
import { Choice } from "../common/choice.js";
import { NameBox } from "../common/name-box.js";
import { useWords } from "../common/words.js";
import type { Match } from "../generated.js";
import { isNarrowed, type Scope } from "./scope.js";

type Mode = "from" | "search";

interface SearchBoxProps {
  readonly address: Address;
  readonly moves: number;
  readonly scope: Scope;
  /** What stands under the box. */
  readonly children: ComponentChildren;
}

export function SearchBox({ address, moves, scope, children }: SearchBoxProps): JSX.Element {
  const words = useWords();
  const [text, setText] = useState("");
  const [mode, setMode] = useState<Mode>("from");
  useLayoutEffect(() => {
    setText(address.search ?? address.from ?? "");
    if (address.meeting === undefined) setMode(address.search === undefined ? "from" : "search");
  }, [moves]);

  const look = (how: Mode): void =>
    navigate(hrefTo({ [how]: text.trim() || (how === "search" ? "" : undefined) }));
  const take = ({ authority }: Match): void => {
    (document.activeElement as HTMLElement | null)?.blur();
    navigate(hrefTo({ meeting: authority.id }));
  };
  // What is pasted is mostly a citation, which has no place of its own in the list.
  const onPaste = (pasted: string): void => {
    if (/\S\s+\S|\d/.test(pasted)) setMode("search");
  };

  return (
    <search>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          look(mode);
        }}
      >
        <NameBox
          id="box"
          label={words.boxLabel}
          text={text}
          onText={setText}
          onTake={take}
          onPaste={onPaste}
          filters={isNarrowed(scope) ? scope : undefined}
        >
          <button type="submit" class="primary">
            {mode === "search" ? words.searchButton : words.browseButton}
          </button>
        </NameBox>
        <Choice
          legend={words.how}
          options={{ from: words.byName, search: words.byWords }}
          value={mode}
          onChange={look}
        />
        {children}
      </form>
    </search>
  );
}
