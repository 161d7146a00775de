import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Match } from "../generated.js";
import { SUGGEST } from "../generated.js";
import { currentAddress } from "./address.js";
import { useQuery } from "./graphql.js";
import { leadsElsewhere } from "./match.js";
import { Name } from "./name.js";
import { useWords } from "./words.js";

export const TYPING_PAUSE = 80;

interface NameBoxProps {
  readonly id: string;
  readonly label: string;
  readonly text: string;
  readonly onText: (text: string) => void;
  readonly onTake: (match: Match) => void;
  readonly onPaste?: (text: string) => void;
  /** Enter, with no suggestion chosen. */
  readonly onEnter?: () => void;
  /** A record that is not to be suggested. */
  readonly exceptId?: string;
  /** Arguments for `suggest`. If they leave nothing, what they hide is suggested, and marked. */
  readonly filters?: object;
  /** Suggestions to put first. */
  readonly leading?: readonly Match[];
  /** What stands beside the box. */
  readonly children?: ComponentChildren;
}

/** A combobox: the arrow keys go through the suggestions, Enter takes one, Escape closes them. */
export function NameBox({
  id,
  label,
  text,
  onText,
  onTake,
  onPaste,
  onEnter,
  exceptId,
  filters,
  leading = [],
  children,
}: NameBoxProps): JSX.Element {
  const words = useWords();
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);
  const asked = isOpen && text.trim() ? { prefix: text } : undefined;
  const filtered = useQuery(SUGGEST, asked && { ...asked, ...filters }, TYPING_PAUSE).data;
  const areHidden = filters !== undefined && filtered?.suggest.length === 0;
  const unfiltered = useQuery(SUGGEST, areHidden ? asked : undefined, TYPING_PAUSE).data;
  const data = areHidden ? unfiltered : filtered;
  const suggestions = [...(asked ? leading : []), ...(data?.suggest ?? [])].filter(
    ({ authority: { id: own } }, at, all) =>
      own !== exceptId && all.findIndex(({ authority }) => authority.id === own) === at,
  );
  const list = `${id}-suggestions`;
  useLayoutEffect(() => setActive(-1), [data, leading.length]);
  useEffect(() => {
    document.getElementById(`${list}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);

  const take = (match: Match): void => {
    setOpen(false);
    onTake(match);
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
    else if (event.key === "Escape" || event.key === "Enter") setOpen(false);
    if (event.key === "Enter" && !chosen) onEnter?.();
    if (step || event.key === "Escape" || (event.key === "Enter" && chosen)) event.preventDefault();
  };

  return (
    <>
      <label for={id}>{label}</label>
      <div class="box">
        <input
          id={id}
          type="text"
          dir="auto"
          role="combobox"
          autocomplete="off"
          spellcheck={false}
          maxLength={1000}
          aria-autocomplete="list"
          aria-controls={list}
          aria-expanded={suggestions.length > 0}
          aria-activedescendant={suggestions[active] ? `${list}-${active}` : undefined}
          value={text}
          onInput={(event) => {
            onText(event.currentTarget.value);
            setOpen(true);
            setActive(-1);
          }}
          onPaste={(event) => onPaste?.(event.clipboardData?.getData("text") ?? "")}
          onKeyDown={onKeyDown}
          onBlur={() => setOpen(false)}
        />
        {children}
        <Suggestions
          id={list}
          matches={suggestions}
          areHidden={areHidden}
          active={active}
          onTake={take}
        />
      </div>
      <p class="unseen" role="status">
        {data && words.suggestionCount(suggestions.length)}
      </p>
    </>
  );
}

interface SuggestionsProps {
  readonly id: string;
  readonly matches: readonly Match[];
  readonly areHidden: boolean;
  readonly active: number;
  readonly onTake: (match: Match) => void;
}

function Suggestions({ id, matches, areHidden, active, onTake }: SuggestionsProps): JSX.Element {
  const words = useWords();
  return (
    // Pressing here must not take the focus from the box, which would close the list before the click.
    <div
      id={id}
      class="suggestions"
      role="listbox"
      aria-label={words.suggestions}
      hidden={matches.length === 0}
      onMouseDown={(event) => event.preventDefault()}
    >
      {matches.map((match, at) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents: the box keeps the focus and takes the keys
        <div
          key={match.authority.id}
          id={`${id}-${at}`}
          role="option"
          tabIndex={-1}
          aria-selected={at === active}
          onClick={() => onTake(match)}
        >
          <span class="name">
            <Name text={match.matched.display} highlights={match.highlights} />
          </span>
          {areHidden && (
            <span class="count">{currentAddress().list ? words.hiddenMeeting : words.notHeld}</span>
          )}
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
