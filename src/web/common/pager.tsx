import type { JSX } from "preact";
import type { Destination } from "./address.js";
import { useSurroundings } from "./surroundings.js";
import { useWords } from "./words.js";

interface PagerProps {
  readonly back: Destination | false;
  readonly backLabel: string;
  readonly next: Destination | false;
}

export function Pager({ back, backLabel, next }: PagerProps): JSX.Element | null {
  const words = useWords();
  const { hrefTo } = useSurroundings();
  if (!back && !next) return null;
  return (
    <nav class="pager" aria-label={words.pages}>
      {back && (
        <a rel="prev" href={hrefTo(back)}>
          {backLabel}
        </a>
      )}
      {next && (
        <a rel="next" href={hrefTo(next)}>
          {words.next}
        </a>
      )}
    </nav>
  );
}
