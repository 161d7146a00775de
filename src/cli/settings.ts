import { MIN_TOKEN_LENGTH, type Settings } from "../api/settings.js";
import { UsageError } from "./exit-status.js";

/** The server's settings, from the environment. An empty variable counts as not set. */
export function readSettings(): Settings {
  const { VEDETTE_EDIT_TOKEN: editToken, VEDETTE_ORGANIZATION: organization } = process.env;
  if (editToken && (editToken.length < MIN_TOKEN_LENGTH || /[^!-~]/.test(editToken))) {
    throw new UsageError(
      `VEDETTE_EDIT_TOKEN must have ${MIN_TOKEN_LENGTH} or more ASCII characters, and no spaces. Make one with: openssl rand -hex 24`,
    );
  }
  if (organization && !/^[\w:/-]{1,32}$/.test(organization)) {
    throw new UsageError("VEDETTE_ORGANIZATION must be a MARC organization code, such as CaQMU.");
  }
  return { editToken: editToken || undefined, organization: organization || undefined };
}
