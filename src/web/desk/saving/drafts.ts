import { useLayoutEffect, useState } from "preact/hooks";
import { type Address, currentAddress } from "../../common/address.js";

/** What has been typed on one page and not saved. The browser keeps it past the end of the tab. */
export interface KeptDraft {
  readonly key: string;
  readonly owner: string | null;
  readonly address: Address;
  readonly caption: string;
  readonly keptAt: number;
  readonly parts: Readonly<Record<string, unknown>>;
}

/** Raise the number when the shape of a part changes, so that older drafts are not misread. */
const PREFIX = "vedette-draft-1 ";
const MAX_DRAFTS = 50;
/** In an address, it asks for a blank form although the page has a draft. */
export const NO_DRAFT = "none";
/** What tells one page with a form from another. */
const PAGE_KEYS = ["meeting", "view", "after", "text", "finding"];

// Each view is a page of its own, so there is one draft in hand.
const page = {
  owner: null as string | null,
  isOpen: false,
  restored: undefined as KeptDraft | undefined,
  /** As this tab last read or wrote it. */
  stored: undefined as KeptDraft | undefined,
  parts: {} as Record<string, unknown>,
  /** Undefined while there is nothing to keep. */
  caption: undefined as string | undefined,
};

export function setDraftOwner(name: string | null): void {
  page.owner = name;
}

/** The signed-in editor's drafts, the latest first. */
export function listDrafts(): KeptDraft[] {
  return readAll().filter(({ owner }) => owner === page.owner);
}

function readAll(): KeptDraft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key): KeptDraft => JSON.parse(localStorage.getItem(key) ?? ""))
      .sort((one, other) => other.keptAt - one.keptAt);
  } catch {
    return [];
  }
}

/** The draft that this page took up when it opened: the one that this tab or the address names, or else its latest. */
export function restoredDraft(): KeptDraft | undefined {
  if (page.isOpen) return page.restored;
  const address = currentAddress();
  const own = listDrafts().filter((draft) =>
    PAGE_KEYS.every((name) => draft.address[name] === address[name]),
  );
  const wanted = history.state?.draft ?? address.draft;
  page.restored =
    own.find(({ key }) => key === wanted) ?? (address.draft === NO_DRAFT ? undefined : own[0]);
  page.stored = page.restored;
  page.isOpen = true;
  return page.restored;
}

/** Like `useState`, for a part of the page's draft. */
export function useKept<Value>(
  name: string,
  initial: Value,
): [Value, (next: Value | ((value: Value) => Value)) => void] {
  const [value, setValue] = useState(() => (restoredDraft()?.parts[name] ?? initial) as Value);
  useLayoutEffect(() => {
    page.parts[name] = value;
    queueMicrotask(store);
  }, [value]);
  return [value, setValue];
}

/** While there is a caption, the page's draft is kept under it. */
export function keepDraftAs(caption: string | undefined): void {
  page.caption = caption;
  queueMicrotask(store);
}

export function dropDraft(): void {
  page.caption = undefined;
  store();
}

export function removeDraft({ key }: KeptDraft): void {
  localStorage.removeItem(key);
}

function store(): void {
  const { owner, caption, parts, stored } = page;
  // Another tab may have taken the same draft up and changed it. Then this one goes on under a key of its own.
  const isOurs = readAll().some(
    ({ key, keptAt }) => key === stored?.key && keptAt === stored.keptAt,
  );
  if (caption === undefined) {
    if (stored && isOurs) removeDraft(stored);
    page.stored = undefined;
    return;
  }
  if (
    isOurs &&
    JSON.stringify([caption, parts]) === JSON.stringify([stored?.caption, stored?.parts])
  )
    return;
  const key = (isOurs && stored?.key) || PREFIX + Math.random().toString(36).slice(2);
  const draft = {
    key,
    owner,
    caption,
    address: currentAddress(),
    keptAt: Date.now(),
    parts: { ...parts },
  };
  try {
    localStorage.setItem(key, JSON.stringify(draft));
  } catch {
    // The browser still asks before the page is left.
    return;
  }
  page.stored = draft;
  if (history.state?.draft !== key) history.replaceState({ draft: key }, "");
  for (const old of readAll().slice(MAX_DRAFTS)) removeDraft(old);
}

addEventListener("pagehide", store);
