import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../common/address.js";
import { hrefTo, navigate } from "../common/address.js";
import { NameBox } from "../common/name-box.js";
import { useWords } from "../common/words.js";
import type { Suggestion } from "../generated.js";
import { isNarrowed, type Scope } from "./scope.js";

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
  useLayoutEffect(() => setText(address.search ?? address.from ?? ""), [moves]);
  const take = ({ authority }: Suggestion): void => {
    (document.activeElement as HTMLElement | null)?.blur();
    navigate(hrefTo({ meeting: authority.id }));
  };
  const remark = scope.thesaurus ? words.hiddenMeeting : words.notHeld;
  return (
    <search>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          navigate(hrefTo({ search: text.trim() }));
        }}
      >
        <NameBox
          id="box"
          label={words.boxLabel}
          text={text}
          onText={setText}
          onTake={take}
          filters={scope}
          hiddenRemark={isNarrowed(scope) ? remark : undefined}
          bySeries
        >
          <button type="submit" class="primary">
            {words.searchButton}
          </button>
        </NameBox>
        {children}
      </form>
    </search>
  );
}
