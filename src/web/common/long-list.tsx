import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWords } from "./words.js";

export const PAGE_SIZE = 100;

/** One page of a list that came whole. */
export function usePageOf<Item>(items: readonly Item[]): {
  page: readonly Item[];
  turner: JSX.Element;
} {
  const [turned, setTurned] = useState<{ length: number; start: number }>();
  const start = turned?.length === items.length ? turned.start : 0;
  const page = items.slice(start, start + PAGE_SIZE);
  const turner = (
    <Turner
      start={start}
      shown={page.length}
      total={items.length}
      onTurn={(step) => setTurned({ length: items.length, start: start + step * PAGE_SIZE })}
    />
  );
  return { page, turner };
}

interface TurnerProps {
  /** How many items come before those that are shown. */
  readonly start: number;
  readonly shown: number;
  readonly total: number;
  readonly onTurn: (step: -1 | 1) => void;
}

/** The buttons that turn the pages of a list that has more than one. */
export function Turner({ start, shown, total, onTurn }: TurnerProps): JSX.Element | null {
  const words = useWords();
  if (shown === total) return null;
  // A button that is really disabled would drop the keyboard's focus on the last page.
  const button = (label: string, step: -1 | 1, isPossible: boolean): JSX.Element => (
    <button type="button" aria-disabled={!isPossible} onClick={() => isPossible && onTurn(step)}>
      {label}
    </button>
  );
  return (
    <p class="turner">
      {button(words.previous, -1, start > 0)}
      <span role="status">{words.range(start + 1, start + shown, total)}</span>
      {button(words.next, 1, start + shown < total)}
    </p>
  );
}
