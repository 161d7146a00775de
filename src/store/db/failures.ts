import { codeOf } from "./store-error.js";

/** Whether an error says that the server went away, rather than that a statement was wrong. */
export function isConnectionLoss(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = codeOf(error) ?? "";
  const isSocketMissing = code === "ENOENT" && "syscall" in error && error.syscall === "connect";
  return (
    isSocketMissing ||
    /^(?:08|57P0|25P03|ECONN|EPIPE|ENOTFOUND|EAI_AGAIN|ETIMEDOUT|EHOST|ENET)/.test(code) ||
    /^Connection terminated|is not queryable$/.test(error.message)
  );
}

/** Whether the server is up, but has no connection to give: it has too many, or allows none. */
export function isTurnedAway(error: unknown): boolean {
  const isFatal = error instanceof Error && "severity" in error && error.severity === "FATAL";
  return codeOf(error) === "53300" || (codeOf(error) === "55000" && isFatal);
}

export function isLockTimeout(error: unknown): boolean {
  return codeOf(error) === "55P03";
}

/** As on a standby. */
export function isReadOnly(error: unknown): boolean {
  return codeOf(error) === "25006";
}

export function lacksRights(error: unknown): boolean {
  return codeOf(error) === "42501";
}

export function isTimeout(error: unknown): boolean {
  return codeOf(error) === "57014";
}

/** Whether a statement gave up waiting for one of the pool's connections to be free. */
export function isPoolBusy(error: unknown): boolean {
  return error instanceof Error && error.message === "timeout exceeded when trying to connect";
}

/** Whether the server gave no sign of life in time, which a second try would only wait out again. */
export function isSilence(error: unknown): boolean {
  return (
    error instanceof Error && /^Query read timeout$|due to connection timeout$/.test(error.message)
  );
}
