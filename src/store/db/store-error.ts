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
  const remedy =
    codeOf(error) === "53300"
      ? "Close some of its connections, or raise its limit."
      : `Check that the server is running and that ${setting} is right.`;
  return new ConnectError(
    `Cannot connect to PostgreSQL: ${error.message || codeOf(error)}. ${remedy}`,
  );
}
