import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { SUGGEST, type Suggestion } from "../generated.js";
import { type Answer, useQuery } from "./graphql.js";
import { leadsElsewhere } from "./match.js";
import { Name } from "./name.js";
import { useWords } from "./words.js";

export const TYPING_PAUSE = 80;

export interface SuggestionOptions {
  readonly text: string;
  readonly onTake: (match: Suggestion) => void;
  /** Enter, with no suggestion chosen. */
  readonly onEnter?: (shown: readonly Suggestion[]) => void;
  /** A record that is not to be suggested. */
  readonly exceptId?: string;
  /** Arguments for `suggest`. */
  readonly filters?: object;
  /** If the filters leave nothing, what they hide is suggested, with this remark. */
  readonly hiddenRemark?: string;
  readonly bySeries?: boolean;
  /** Suggestions to put first. */
  readonly leading?: readonly Suggestion[];
}

export interface Suggesting {
  readonly answer: Answer<unknown>;
  readonly matches: readonly Suggestion[];
  readonly remark: string | undefined;
  /** The index of the suggestion that the arrow keys are on, or -1. */
  readonly active: number;
  readonly open: () => void;
  readonly close: () => void;
  readonly take: (match: Suggestion) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

/** A type-ahead: the arrow keys go through the suggestions, Enter takes one, Escape closes them. */
export function useSuggestions(options: SuggestionOptions): Suggesting {
  const {
    text,
    onTake,
    onEnter,
    exceptId,
    filters,
    hiddenRemark,
    bySeries,
    leading = [],
  } = options;
  const [isOpen, setOpen] = useState(false);
  const [activeId, setActiveId] = useState<string>();
  const asked = isOpen && text.trim() ? { prefix: text, bySeries } : undefined;
  const filtered = useQuery(SUGGEST, asked && { ...asked, ...filters }, TYPING_PAUSE);
  const areHidden = hiddenRemark !== undefined && filtered.data?.suggest.length === 0;
  const unfiltered = useQuery(SUGGEST, areHidden ? asked : undefined, TYPING_PAUSE);
  const answer = areHidden ? unfiltered : filtered;
  // Until the answer comes, only those of the last suggestions stay that the new text is still part of.
  const found = (answer.data?.suggest ?? []).filter(
    ({ matched }) =>
      !answer.isLoading || matched.display.toLowerCase().includes(text.trim().toLowerCase()),
  );
  const matches = [...(asked ? leading : []), ...found].filter(
    ({ authority: { id } }, at, all) =>
      id !== exceptId && all.findIndex(({ authority }) => authority.id === id) === at,
  );
  const active = matches.findIndex(({ authority }) => authority.id === activeId);
  useLayoutEffect(() => setActiveId(undefined), [text, isOpen]);

  const close = (): void => setOpen(false);
  const take = (match: Suggestion): void => {
    close();
    onTake(match);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = matches[active];
    if (step) {
      const stops = matches.length + 1;
      setOpen(true);
      setActiveId(matches[((active + 1 + step + stops) % stops) - 1]?.authority.id);
    } else if (event.key === "Enter" && chosen) take(chosen);
    else if (event.key === "Escape" || event.key === "Enter") close();
    if (event.key === "Enter" && !chosen) onEnter?.(matches);
    const isUsed = event.key === "Enter" ? chosen : step || event.key === "Escape";
    if (isUsed && matches.length > 0) event.preventDefault();
  };
  const remark = areHidden ? hiddenRemark : undefined;
  return { answer, matches, remark, active, open: () => setOpen(true), close, take, onKeyDown };
}

export function SuggestionLine({
  match,
  remark,
}: {
  match: Suggestion;
  remark?: string;
}): JSX.Element {
  const words = useWords();
  return (
    <>
      <span class="name">
        <Name text={match.matched.display} highlights={match.highlights} />
      </span>
      {match.standsForOthers && <span class="count">{words.andOthers}</span>}
      {remark && <span class="count">{remark}</span>}
      {leadsElsewhere(match) && (
        <span class="lead">
          <i>{words.see}</i> <Name text={match.authority.heading?.display ?? ""} />
        </span>
      )}
    </>
  );
}
