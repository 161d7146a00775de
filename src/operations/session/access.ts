import { hash, timingSafeEqual } from "node:crypto";
import { OperationError } from "./errors.js";

export const MIN_TOKEN_LENGTH = 16;

/** Who is asking. `OFF`: a reader, on a server that has no shared token. */
export type Access = "EDITOR" | "READER" | "OFF";

export function accessOf(givenToken: string | undefined, editToken: string | undefined): Access {
  if (editToken === undefined) return "OFF";
  // Digests have one length, so the comparison gives away neither the token nor how long it is.
  const isRight =
    givenToken !== undefined &&
    timingSafeEqual(hash("sha256", givenToken, "buffer"), hash("sha256", editToken, "buffer"));
  return isRight ? "EDITOR" : "READER";
}

/** `name` is what was asked for, as the manual calls it. */
export function requireEditor({ access }: { readonly access: Access }, name: string): void {
  if (access === "OFF") {
    throw new OperationError(
      "EDITING_OFF",
      `"${name}" is off. To turn it on, start Vedette with VEDETTE_EDIT_TOKEN set to a secret of ${MIN_TOKEN_LENGTH} characters or more, or give a cataloguer a token with "vedette editor add".`,
    );
  }
  if (access === "READER") throw needsToken(name);
}

export function needsToken(name: string): OperationError {
  return new OperationError(
    "UNAUTHENTICATED",
    `"${name}" needs the header "Authorization: Bearer" with the edit token.`,
  );
}
