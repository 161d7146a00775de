import { VedetteError } from "../../marc/errors.js";

/** A fault in the database's set-up. Its message tells the operator what to do next. */
export class StoreError extends VedetteError {
  override readonly name = "StoreError";
}

export function newerReleaseError(what: string): StoreError {
  return new StoreError(
    `This database was written by a newer release of Vedette (${what}). ` +
      "Upgrade Vedette, or use another database. Nothing was changed.",
  );
}

/** The SQLSTATE of a PostgreSQL error, or the code of a system error such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export class ConnectError extends StoreError {}

export function cannotConnect(error: Error, setting: string): ConnectError {
  // This is how `pg` says that it has no password to give.
  const cause = /client password must be/.test(error.message)
    ? "the server wants a password"
    : error.message || codeOf(error);
  return new ConnectError(`Cannot connect to PostgreSQL: ${cause}. ${remedyFor(error, setting)}`);
}

function remedyFor(error: Error, setting: string): string {
  if (codeOf(error) === "53300") return "Close some of its connections, or raise its limit.";
  if (/password/.test(error.message)) return `Check the user and the password in ${setting}.`;
  if (/certificate/.test(error.message))
    return `Check the host in ${setting}, and that its sslrootcert names the provider's certificate.`;
  return `Check that the server is running and that ${setting} is right.`;
}
