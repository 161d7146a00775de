import { useLayoutEffect } from "preact/hooks";
import type { Destination } from "../common/address.js";
import { hrefTo } from "../common/address.js";
import { storeToken } from "../common/token.js";

let hasUnsavedWork = false;

addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork) event.preventDefault();
});

export function deskHref(address: Destination): string {
  return hrefTo(address, "desk");
}

/** While it is true, the browser asks before the page is left. */
export function useUnsavedWork(isUnsaved: boolean): void {
  useLayoutEffect(() => {
    hasUnsavedWork = isUnsaved;
    return () => {
      hasUnsavedWork = false;
    };
  }, [isUnsaved]);
}

/** Goes on from work that is saved, and leaves no way back to its form. */
export function leaveFor(address: Destination): void {
  hasUnsavedWork = false;
  location.replace(deskHref(address));
}

export function signOut(question: string): void {
  if (hasUnsavedWork && !confirm(question)) return;
  storeToken(undefined);
  leaveFor({});
}
