import { useLayoutEffect, useState } from "preact/hooks";
import { keepScrollPositions, saveScrollPosition, stopRestoring } from "./scroll.js";

/** All of the screen's state is in the query string, so that links can be shared and Back works. */
export type Address = Readonly<Record<string, string | undefined>>;

/** An address to link to. What is null or undefined is left out. */
export type Destination = Readonly<Record<string, string | null | undefined>>;

const CHANGED = "addresschange";

export function currentAddress(): Address {
  return Object.fromEntries(new URLSearchParams(location.search));
}

/** A link to another state. The language that the reader chose comes along, and so does the part of the file, or the desk's way back to the audit. */
export function hrefTo(address: Destination, page: "browse" | "desk" = "browse"): string {
  const { lang, all, list, back } = currentAddress();
  const kept = page === "browse" ? { all, list, lang } : { lang, back };
  // The address is spread twice, so that its own values win and also come first.
  return withQuery(page, { ...address, ...kept, ...address });
}

export function withQuery(page: string, address: Destination): string {
  const entries = Object.entries(address).filter(
    (entry): entry is [string, string] => entry[1] != null,
  );
  return entries.length === 0 ? page : `${page}?${new URLSearchParams(entries)}`;
}

export function navigate(href: string): void {
  saveScrollPosition();
  stopRestoring();
  if (new URL(href, location.href).href !== location.href) history.pushState(null, "", href);
  scrollTo(0, 0);
  dispatchEvent(new Event(CHANGED));
}

/** Keeps the address in step with typing, without a step in the history for each letter. */
export function amendAddress(address: Address): void {
  history.replaceState(history.state, "", hrefTo(address));
}

/** The address, and a count that goes up with every move to it. */
export function useAddress(): [Address, number] {
  const [moves, setMoves] = useState(0);
  useLayoutEffect(() => {
    const onMove = (): void => setMoves((count) => count + 1);
    addEventListener("popstate", onMove);
    addEventListener(CHANGED, onMove);
    addEventListener("click", followInPage);
    keepScrollPositions();
  }, []);
  return [currentAddress(), moves];
}

function followInPage(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  const wantsNewTab =
    event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.button !== 0;
  if (
    !link ||
    wantsNewTab ||
    event.defaultPrevented ||
    !/^browse(?:\?|$)/.test(link.getAttribute("href") ?? "")
  )
    return;
  event.preventDefault();
  navigate(link.href);
}
