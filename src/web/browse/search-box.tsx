import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { type Address, hrefTo, navigate } from "../common/address.js";
import { Choice } from "../common/choice.js";
import { useQuery } from "../common/graphql.js";
import { leadsElsewhere, MATCH, type Match } from "../common/match.js";
import { Name } from "../common/name.js";
import { useWords } from "../common/words.js";

type Mode = "from" | "search";

const SUGGEST = `query ($prefix: String!) { suggest(prefix: $prefix, first: 8) { ${MATCH} } }`;
const TYPING_PAUSE = 80;

/** A combobox: the arrow keys go through the suggestions, Enter takes one, Escape closes them. */
export function SearchBox({ address, moves }: { address: Address; moves: number }): JSX.Element {
  const words = useWords();
  const [text, setText] = useState("");
  const [mode, setMode] = useState<Mode>("from");
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  useLayoutEffect(() => {
    setText(address.search ?? address.from ?? "");
    if (address.meeting === undefined) setMode(address.search === undefined ? "from" : "search");
    setOpen(false);
  }, [moves]);

  const { data } = useQuery<{ suggest: Match[] }>(
    SUGGEST,
    isOpen && text.trim() ? { prefix: text } : undefined,
    TYPING_PAUSE,
  );
  const suggestions = data?.suggest ?? [];
  useEffect(() => setActive(-1), [data]);
  useEffect(() => {
    document.getElementById(`suggestion-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);

  const look = (how: Mode): void =>
    navigate(hrefTo({ [how]: text.trim() || (how === "search" ? "" : undefined) }));
  const take = ({ authority }: Match): void => {
    (document.activeElement as HTMLElement | null)?.blur();
    navigate(hrefTo({ meeting: authority.id }));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = suggestions[active];
    if (step) {
      const stops = suggestions.length + 1;
      setOpen(true);
      setActive(((active + 1 + step + stops) % stops) - 1);
    } else if (event.key === "Enter" && chosen) take(chosen);
    else if (event.key === "Escape") setOpen(false);
    else return;
    event.preventDefault();
  };

  return (
    <search>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          look(mode);
        }}
      >
        <label for="box">{words.boxLabel}</label>
        <div class="box">
          <input
            id="box"
            type="text"
            dir="auto"
            role="combobox"
            autocomplete="off"
            spellcheck={false}
            maxLength={1000}
            aria-autocomplete="list"
            aria-controls="suggestions"
            aria-expanded={suggestions.length > 0}
            aria-activedescendant={suggestions[active] ? `suggestion-${active}` : undefined}
            value={text}
            onInput={(event) => {
              setText(event.currentTarget.value);
              setOpen(true);
              setActive(-1);
            }}
            onPaste={(event) => {
              // What is pasted is mostly a citation, which has no place of its own in the list.
              if (/\S\s+\S|\d/.test(event.clipboardData?.getData("text") ?? "")) setMode("search");
            }}
            onKeyDown={onKeyDown}
            onBlur={() => setOpen(false)}
          />
          <button type="submit" class="primary">
            {mode === "search" ? words.searchButton : words.browseButton}
          </button>
          <Suggestions matches={suggestions} active={active} onTake={take} />
        </div>
        <p class="unseen" role="status">
          {data && words.suggestionCount(suggestions.length)}
        </p>
        <Choice
          legend={words.how}
          options={{ from: words.byName, search: words.byWords }}
          value={mode}
          onChange={look}
        />
      </form>
    </search>
  );
}

interface SuggestionsProps {
  readonly matches: readonly Match[];
  readonly active: number;
  readonly onTake: (match: Match) => void;
}

function Suggestions({ matches, active, onTake }: SuggestionsProps): JSX.Element {
  const words = useWords();
  return (
    // Pressing here must not take the focus from the box, which would close the list before the click.
    <div
      id="suggestions"
      role="listbox"
      aria-label={words.suggestions}
      hidden={matches.length === 0}
      onMouseDown={(event) => event.preventDefault()}
    >
      {matches.map((match, at) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents: the box keeps the focus and takes the keys
        <div
          key={match.authority.id}
          id={`suggestion-${at}`}
          role="option"
          tabIndex={-1}
          aria-selected={at === active}
          onClick={() => onTake(match)}
        >
          <span class="name">
            <Name text={match.matched.display} highlights={match.highlights} />
          </span>
          {leadsElsewhere(match) && (
            <span class="lead">
              <i>{words.see}</i> <Name text={match.authority.heading?.display ?? ""} />
            </span>
          )}
        </div>
      ))}
    </div>
  );
}
