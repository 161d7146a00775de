import { useLayoutEffect } from "preact/hooks";
import type { Destination } from "../common/address.js";
import { hrefTo } from "../common/address.js";
import { storeToken } from "../common/token.js";
import { dropDraft, keepDraftAs } from "./saving/drafts.js";

let hasUnsavedWork = false;

addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork) event.preventDefault();
});

export function deskHref(address: Destination): string {
  return hrefTo(address, "desk");
}

/** While it is true, the page's draft is kept under the caption, and the browser asks before the page is left. */
export function useUnsavedWork(isUnsaved: boolean, caption: string | undefined): void {
  useLayoutEffect(() => {
    hasUnsavedWork = isUnsaved;
    keepDraftAs(isUnsaved ? (caption ?? "") : undefined);
  }, [isUnsaved, caption]);
}

/** Goes on from work that is saved or given up, and leaves no way back to its form. */
export function leaveFor(address: Destination): void {
  dropDraft();
  goTo(address);
}

export function signOut(question: string): void {
  if (hasUnsavedWork && !confirm(question)) return;
  storeToken(undefined);
  goTo({ back: undefined });
}

/** Leaves without asking. Any draft is kept. */
export function goTo(address: Destination): void {
  hasUnsavedWork = false;
  location.replace(deskHref(address));
}
