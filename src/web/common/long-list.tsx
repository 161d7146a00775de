import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWords } from "./words.js";

const PAGE = 100;

/** One page of a list that may have thousands of items. At first it is the page with the item at `inHand`. */
export function usePageOf<Item>(
  items: readonly Item[],
  inHand = 0,
): { start: number; page: readonly Item[]; turner: JSX.Element | false } {
  const words = useWords();
  const [turned, setTurned] = useState<{ length: number; inHand: number; start: number }>();
  const isTurned = turned?.length === items.length && turned.inHand === inHand;
  const start = isTurned ? turned.start : PAGE * Math.floor(Math.max(0, inHand) / PAGE);
  const page = items.slice(start, start + PAGE);
  // A button that is really disabled would drop the keyboard's focus on the last page.
  const button = (label: string, to: number): JSX.Element => {
    const isPossible = to >= 0 && to < items.length;
    return (
      <button
        type="button"
        aria-disabled={!isPossible}
        onClick={() => isPossible && setTurned({ length: items.length, inHand, start: to })}
      >
        {label}
      </button>
    );
  };
  const turner = items.length > PAGE && (
    <p class="turner">
      {button(words.previous, start - PAGE)}
      <span role="status">{words.range(start + 1, start + page.length, items.length)}</span>
      {button(words.next, start + PAGE)}
    </p>
  );
  return { start, page, turner };
}
