import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Refusal } from "./graphql.js";
import { SuggestionLine, type SuggestionOptions, useSuggestions } from "./suggestions.js";
import { useWords } from "./words.js";

interface NameBoxProps extends SuggestionOptions {
  readonly id: string;
  readonly label: string;
  readonly onText: (text: string) => void;
  /** What stands beside the box. */
  readonly children?: ComponentChildren;
}

export function NameBox({ id, label, onText, children, ...options }: NameBoxProps): JSX.Element {
  const words = useWords();
  const { answer, matches, remark, active, open, close, take, onKeyDown } = useSuggestions(options);
  const list = `${id}-suggestions`;
  useEffect(() => {
    document.getElementById(`${list}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);
  const hasFailed = answer.error !== undefined && !(answer.error instanceof Refusal);
  // Pressing under the box must not take the focus from it, which would close the list before the click.
  const keepFocus = (event: Event): void => event.preventDefault();
  const closeUnlessRetrying = ({ relatedTarget }: FocusEvent): void => {
    if (!hasFailed || !(relatedTarget as Element | null)?.closest(".box")) close();
  };
  const retry = (): void => {
    document.getElementById(id)?.focus();
    answer.retry();
  };

  return (
    <>
      <label for={id}>{label}</label>
      <div class="box" onFocusOut={closeUnlessRetrying}>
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
          aria-expanded={matches.length > 0}
          aria-activedescendant={matches[active] ? `${list}-${active}` : undefined}
          value={options.text}
          onInput={(event) => {
            onText(event.currentTarget.value);
            open();
          }}
          onKeyDown={onKeyDown}
        />
        {children}
        <div
          id={list}
          class="suggestions"
          role="listbox"
          aria-label={words.suggestions}
          hidden={matches.length === 0}
          onMouseDown={keepFocus}
        >
          {matches.map((match, at) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the box keeps the focus and takes the keys
            <div
              key={match.authority.id}
              id={`${list}-${at}`}
              class="option"
              role="option"
              tabIndex={-1}
              aria-selected={at === active}
              onClick={() => take(match)}
            >
              <SuggestionLine match={match} remark={remark} />
            </div>
          ))}
        </div>
        {hasFailed && matches.length === 0 && (
          <p class="suggestions failed" role="status">
            {words.noSuggestions}{" "}
            <button type="button" onMouseDown={keepFocus} onClick={retry}>
              {words.retry}
            </button>
          </p>
        )}
      </div>
      <p class="unseen" role="status">
        {answer.data !== undefined && !answer.isLoading && words.suggestionCount(matches.length)}
      </p>
    </>
  );
}
