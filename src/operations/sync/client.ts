import { setTimeout as sleep } from "node:timers/promises";
import { EnvHttpProxyAgent, fetch, type Response } from "undici";
import { SyncError } from "./sync-error.js";

export interface Manners {
  /** Between two requests. */
  readonly pauseMilliseconds: number;
  /** Before the second try. It doubles for each further one. */
  readonly backOffMilliseconds: number;
  /** For a whole answer. */
  readonly answerMilliseconds: number;
  readonly maxAnswerBytes: number;
}

export interface ClientOptions {
  readonly userAgent: string;
  readonly report: (line: string) => void;
  readonly manners?: Partial<Manners>;
  readonly signal?: AbortSignal;
}

export interface Answer {
  readonly status: number;
  readonly body: Buffer;
  /** By the server's clock, if it says. */
  readonly sentAt: Date | undefined;
}

const MANNERS: Manners = {
  pauseMilliseconds: 500,
  backOffMilliseconds: 1000,
  answerMilliseconds: 120_000,
  maxAnswerBytes: 128 * 1024 * 1024,
};
const TRIES = 5;
const MAX_REDIRECTS = 5;
const LONGEST_WAIT_SECONDS = 15 * 60;

/** A failure that may pass, such as a timeout or a maintenance page. */
export class PassingFault extends Error {
  readonly retryAfterSeconds: number | undefined;

  constructor(message: string, retryAfterSeconds?: number) {
    super(message);
    this.retryAfterSeconds = retryAfterSeconds;
  }
}

/** Asks one host, one request at a time, through the proxy that the environment names. */
export class PoliteClient {
  readonly #home: URL;
  readonly #options: ClientOptions;
  readonly #manners: Manners;
  // A proxy may refuse to tunnel to any port but that of HTTPS.
  readonly #dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false });
  #lastAnswerAt = 0;

  constructor(home: string, options: ClientOptions) {
    this.#home = new URL(home);
    this.#options = options;
    const isOwnMachine = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(this.#home.hostname);
    this.#manners = {
      ...MANNERS,
      ...(isOwnMachine && { pauseMilliseconds: 0 }),
      ...options.manners,
    };
  }

  /** The address that a link may be fetched at. Throws if it leaves the host. */
  follow(link: string, base: URL = this.#home): URL {
    const url = URL.canParse(link, base.href) ? new URL(link, base) : undefined;
    const { hostname, port, protocol } = this.#home;
    if (!url || url.hostname !== hostname || url.port !== port || !/^https?:$/.test(url.protocol))
      throw new SyncError(
        `it leads to ${JSON.stringify(link.slice(0, 200))}, which is not on its own host, and is not followed`,
      );
    // LC's links say http.
    if (protocol === "https:") url.protocol = protocol;
    return url;
  }

  /** Tries again for as long as the request, or `read`, throws a `PassingFault`. */
  async get<T>(url: URL, read: (answer: Answer) => T | Promise<T>): Promise<T> {
    const { report, signal } = this.#options;
    for (let tries = 1; ; tries++) {
      try {
        return await read(await this.#request(url));
      } catch (error) {
        if (!(error instanceof PassingFault)) throw error;
        const { message, retryAfterSeconds = 0 } = error;
        if (tries === TRIES)
          throw new SyncError(`${url}: ${message}; gave up after ${TRIES} tries`);
        if (retryAfterSeconds > LONGEST_WAIT_SECONDS)
          throw new SyncError(
            `${url}: ${message}, and it asks for a wait of ${retryAfterSeconds} s`,
          );
        const wait = Math.max(
          1000 * retryAfterSeconds,
          this.#manners.backOffMilliseconds * 2 ** (tries - 1),
        );
        report(`${url.host}: ${message}; trying again in ${Math.ceil(wait / 1000)} s`);
        await sleep(wait, undefined, { signal });
      }
    }
  }

  close(): Promise<void> {
    return this.#dispatcher.destroy();
  }

  async #request(url: URL): Promise<Answer> {
    const { signal } = this.#options;
    const { pauseMilliseconds, answerMilliseconds } = this.#manners;
    const pause = this.#lastAnswerAt + pauseMilliseconds - Date.now();
    if (pause > 0) await sleep(pause, undefined, { signal });
    signal?.throwIfAborted();
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, answerMilliseconds);
    signal?.addEventListener("abort", abort);
    try {
      return await this.#answerOf(await this.#fetch(url, stop.signal));
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof SyncError || error instanceof PassingFault) throw error;
      if (stop.signal.aborted)
        throw new PassingFault(`no whole answer came in ${answerMilliseconds / 1000} s`);
      throw new PassingFault(rootCauseOf(error as Error));
    } finally {
      abort();
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
      this.#lastAnswerAt = Date.now();
    }
  }

  async #fetch(first: URL, signal: AbortSignal): Promise<Response> {
    const headers = { "user-agent": this.#options.userAgent };
    let url = first;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await fetch(url, {
        headers,
        signal,
        redirect: "manual",
        dispatcher: this.#dispatcher,
      });
      const location = response.headers.get("location");
      if (location === null || Math.floor(response.status / 100) !== 3) return response;
      await response.body?.cancel();
      url = this.follow(location, url);
    }
    throw new SyncError(`${first} redirects more than ${MAX_REDIRECTS} times`);
  }

  async #answerOf({ status, headers, body, url }: Response): Promise<Answer> {
    const date = Date.parse(headers.get("date") ?? "");
    if (status >= 500 || status === 408 || status === 429)
      throw new PassingFault(
        `it answered HTTP ${status}`,
        secondsIn(headers.get("retry-after"), date || Date.now()),
      );
    const { maxAnswerBytes } = this.#manners;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > maxAnswerBytes)
        throw new SyncError(
          `${url}: the answer is larger than the limit of ${maxAnswerBytes / 2 ** 20} MiB`,
        );
      chunks.push(chunk);
    }
    return { status, body: Buffer.concat(chunks), sentAt: date ? new Date(date) : undefined };
  }
}

/** `Retry-After` is a number of seconds, or a time. */
function secondsIn(header: string | null, now: number): number | undefined {
  if (/^\d+$/.test(header ?? "")) return Number(header);
  return Math.ceil((Date.parse(header ?? "") - now) / 1000) || undefined;
}

function rootCauseOf(error: Error): string {
  const cause = error instanceof AggregateError ? error.errors[0] : error.cause;
  return cause instanceof Error ? rootCauseOf(cause) : error.message;
}

export function requireSuccess({ status }: Answer, url: URL): void {
  if (status !== 200) throw new SyncError(`${url}: it answered HTTP ${status}`);
}
