import type { JSX } from "preact";
import { type Address, hrefTo } from "./address.js";
import { useWords } from "./words.js";

export interface PageInfo {
  readonly hasPreviousPage: boolean;
  readonly hasNextPage: boolean;
  readonly startCursor: string | undefined;
  readonly endCursor: string | undefined;
}

export const PAGE_INFO = "pageInfo { hasPreviousPage hasNextPage startCursor endCursor }";

interface PagerProps {
  readonly back: Address | false;
  readonly backLabel: string;
  readonly next: Address | false;
}

export function Pager({ back, backLabel, next }: PagerProps): JSX.Element | null {
  const words = useWords();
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
