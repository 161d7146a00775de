import { useLayoutEffect } from "preact/hooks";
import type { Address } from "../common/address.js";
import { hrefTo } from "../common/address.js";
import { storeToken } from "../common/token.js";

let hasUnsavedWork = false;

addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork) event.preventDefault();
});

export function deskHref(address: Address): string {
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
export function leaveFor(address: Address): void {
  hasUnsavedWork = false;
  location.replace(deskHref(address));
}

export function signOut(question: string): void {
  if (hasUnsavedWork && !confirm(question)) return;
  storeToken(undefined);
  leaveFor({});
}
