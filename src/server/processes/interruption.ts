let interrupted: AbortSignal | undefined;

/**
 * Aborts on Ctrl-C or a request to stop. Later signals change nothing: `npm start` passes on the
 * one that the terminal has already sent, and the database must still be shut down.
 */
export function interruption(): AbortSignal {
  if (interrupted) return interrupted;
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => controller.abort());
  }
  interrupted = controller.signal;
  return interrupted;
}

export function wasInterrupted(): boolean {
  return interrupted?.aborted ?? false;
}
