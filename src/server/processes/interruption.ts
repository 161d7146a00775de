/**
 * Aborts on Ctrl-C or a request to stop. Later signals change nothing: `npm start` passes on the
 * one that the terminal has already sent, and the database must still be shut down.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => controller.abort());
  }
  return controller.signal;
}
