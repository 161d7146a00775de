import { h, type JSX, render } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { tagOf } from "../../languages/languages.js";
import { Refusal } from "../common/graphql.js";
import { type Suggesting, SuggestionLine, useSuggestions } from "../common/suggestions.js";
import { LanguageContext, useWords, type Words } from "../common/words.js";
import type { Suggestion } from "../generated.js";
import { announceChoice, attributeOf, filledLink, type Settings } from "./element.js";
import { renderInside } from "./shadow.js";

let listCount = 0;

/** It serves the box whose id it is given, or else the one inside it. */
export function SuggestElement(settings: Settings): JSX.Element {
  const { host } = settings;
  const [box, setBox] = useState(() => boxOf(host));
  // A page may make its box later, or make it anew.
  useLayoutEffect(() => {
    const look = (): void => setBox(boxOf(host));
    if (!box) console.warn('<vedette-suggest> has no <input> yet, by its "for" or inside it.');
    document.addEventListener("focusin", look);
    return () => document.removeEventListener("focusin", look);
  }, []);
  const key = useMemo(() => ++listCount, [box]);
  return (
    <>
      <slot />
      {box && <TypeAhead key={key} {...settings} box={box} listId={`vedette-options-${key}`} />}
    </>
  );
}

function boxOf(host: HTMLElement): HTMLInputElement | undefined {
  const id = attributeOf(host, "for");
  const found = id
    ? (host.getRootNode() as Document).getElementById(id)
    : host.querySelector('input:not([type]), input[type="text"], input[type="search"]');
  return found instanceof HTMLInputElement ? found : undefined;
}

function TypeAhead({
  host,
  box,
  scope,
  link,
  listId,
}: Settings & { box: HTMLInputElement; listId: string }): JSX.Element {
  const words = useWords();
  const [text, setText] = useState(box.value);
  const isFilling = useRef(false);
  const onTake = ({ authority: { id, heading } }: Suggestion): void => {
    const display = heading?.display ?? "";
    if (!announceChoice(host, id, display)) return;
    isFilling.current = true;
    box.value = display;
    for (const type of ["input", "change"]) box.dispatchEvent(new Event(type, { bubbles: true }));
    isFilling.current = false;
    if (link) location.assign(filledLink(link, id, display));
  };
  const suggesting = useSuggestions({
    text: text.slice(0, 1000),
    onTake,
    filters: scope,
    bySeries: true,
  });
  const { answer, matches, active } = suggesting;
  const latest = useRef(suggesting);
  latest.current = suggesting;
  // The box can point only to a list in its own tree, so the list is not drawn inside the element.
  const list = useMemo(() => document.createElement("vedette-options"), []);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const onInput = (): void => {
      setText(box.value);
      if (!isFilling.current) latest.current.open();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      setText(box.value);
      latest.current.onKeyDown(event);
      // A page that searches on Enter would otherwise do so with half a word.
      if (event.defaultPrevented) event.stopImmediatePropagation();
    };
    box.addEventListener("input", onInput, options);
    box.addEventListener("keydown", onKeyDown, options);
    box.addEventListener("blur", () => latest.current.close(), options);
    list.addEventListener("mousedown", (event) => event.preventDefault(), options);
    for (const type of ["scroll", "resize"])
      addEventListener(type, () => place(list, box), options);
    const attributes = { id: listId, role: "listbox", popover: "manual" };
    setAttributes(list, {
      ...attributes,
      "aria-label": words.suggestions,
      lang: tagOf(words.language),
    });
    renderInside(list, <slot />);
    takeColours(list, box);
    host.append(list);
    if (box.value && box.matches(":focus") && box.value !== box.defaultValue) latest.current.open();
    const restore = setAttributes(box, {
      role: "combobox",
      autocomplete: "off",
      "aria-autocomplete": "list",
      "aria-controls": list.id,
      "aria-expanded": "false",
      "aria-activedescendant": null,
    });
    return () => {
      listening.abort();
      list.remove();
      restore();
    };
  }, []);

  useLayoutEffect(() => {
    const isOpen = matches.length > 0;
    render(optionsOf(list.id, suggesting, words), list);
    list.hidden = !isOpen;
    if (list.isConnected) list.togglePopover?.(isOpen);
    place(list, box);
    setAttributes(box, {
      "aria-expanded": String(isOpen),
      "aria-activedescendant": active < 0 ? null : `${list.id}-${active}`,
    });
    list.children[active]?.scrollIntoView({ block: "nearest" });
  });

  // The page's own search goes on without suggestions, so only its makers are told why there are none.
  useLayoutEffect(() => {
    if (answer.error instanceof Refusal) console.warn(`<vedette-suggest>: ${answer.error.message}`);
  }, [answer.error]);

  return (
    <p class="unseen" role="status" lang={tagOf(words.language)}>
      {matches.length > 0 && words.suggestionCount(matches.length)}
    </p>
  );
}

function optionsOf(
  listId: string,
  { matches, active, take }: Suggesting,
  words: Words,
): JSX.Element[] {
  return matches.map((match, at) =>
    h("vedette-option", {
      key: match.authority.id,
      id: `${listId}-${at}`,
      role: "option",
      "aria-selected": at === active,
      onClick: () => take(match),
      ref: (option: Element | null) => {
        if (option)
          renderInside(
            option,
            <LanguageContext.Provider value={words.language}>
              <div class="vedette">
                <div class={at === active ? "option active" : "option"}>
                  <SuggestionLine match={match} />
                </div>
              </div>
            </LanguageContext.Provider>,
          );
      },
    }),
  );
}

/** A list under a dark box is dark. */
function takeColours(list: HTMLElement, box: HTMLElement): void {
  const { color, backgroundColor } = getComputedStyle(box);
  if (!backgroundColor.startsWith("rgb(")) return;
  list.style.setProperty("--vedette-box-text", color);
  list.style.setProperty("--vedette-box-background", backgroundColor);
}

const LEAST_WIDTH = 320;
const MARGIN = 4;

function place(list: HTMLElement, box: HTMLElement): void {
  if (list.hidden) return;
  const { left, bottom, width: own } = box.getBoundingClientRect();
  const room = document.documentElement.clientWidth - 2 * MARGIN;
  const width = Math.min(Math.max(own, LEAST_WIDTH), room);
  const sizes = {
    top: bottom + MARGIN,
    left: Math.max(MARGIN, Math.min(left, room + MARGIN - width)),
    width,
    height: Math.max(innerHeight - bottom - 2 * MARGIN, 80),
  };
  for (const [name, size] of Object.entries(sizes))
    list.style.setProperty(`--vedette-${name}`, `${size}px`);
}

/** Null removes one. It returns a function that puts them back as they were. */
function setAttributes(element: Element, values: Record<string, string | null>): () => void {
  const before = Object.keys(values).map((name) => [name, element.getAttribute(name)]);
  for (const [name, value] of Object.entries(values))
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  return () => setAttributes(element, Object.fromEntries(before));
}
