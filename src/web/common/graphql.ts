import { useEffect, useLayoutEffect, useState } from "preact/hooks";

/** The server understood the request and turned it down, as opposed to being out of reach. */
export class Refusal extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** The event after which requests that were refused are worth another try. */
export const SIGNED_IN = "signedin";

/** Only the desk signs in. The readers' screen never sends a token. */
export const credentials: { token?: string; onRefused?: () => void } = {};

/** The folder that Vedette serves its pages from. Only the elements, on another site's page, have to be told. */
export const service = { home: "" };

const USUAL_PATIENCE = 10_000;
/** For a request that goes through the whole file. */
export const LONG_PATIENCE = 300_000;

/** The text of a query, marked with the type of its answer. */
export type Query<Data> = string & { readonly answer?: Data };

export async function request<Data>(
  query: Query<Data>,
  variables: object,
  signal?: AbortSignal,
): Promise<Data> {
  const { token, onRefused } = credentials;
  const response = await fetch(`${service.home}graphql`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query, variables }),
    signal,
  });
  const { data, errors } = await response.json();
  if (!errors) return data;
  const [{ message, extensions }] = errors;
  if (/^(?:UNAUTHENTICATED|EDITING_OFF)$/.test(extensions?.code)) onRefused?.();
  const isOurFault = response.status >= 500 || extensions?.code === "INTERNAL_SERVER_ERROR";
  throw isOurFault ? new Error(message) : new Refusal(extensions?.code, message);
}

export interface Answer<Data> {
  /** While a request is under way, still the answer to the one before. */
  readonly data: Data | undefined;
  readonly error: Error | undefined;
  readonly isLoading: boolean;
  readonly retry: () => void;
}

/**
 * Asks again whenever the variables change, and asks nothing without them. The request before is
 * aborted, so a slow answer can never overwrite a newer one. After `patience` milliseconds it counts as failed.
 */
export function useQuery<Data>(
  query: Query<Data>,
  variables: object | undefined,
  delay = 0,
  patience = USUAL_PATIENCE,
): Answer<Data> {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<{ key?: string; data?: Data; error?: Error }>({});
  const key = variables && JSON.stringify([query, variables, attempt]);
  useEffect(() => {
    if (!variables) return setState({});
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const signals = [controller.signal, AbortSignal.timeout(patience)];
      const outcome = await request(query, variables, AbortSignal.any(signals)).then(
        (data) => ({ data }),
        (error: Error) => ({ error }),
      );
      if (!controller.signal.aborted) setState({ key, ...outcome });
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key]);
  useLayoutEffect(() => {
    if (!(state.error instanceof Refusal)) return;
    const retry = (): void => setAttempt((count) => count + 1);
    addEventListener(SIGNED_IN, retry);
    return () => removeEventListener(SIGNED_IN, retry);
  }, [state.error]);
  const isLoading = key !== undefined && key !== state.key;
  return {
    data: variables && state.data,
    error: isLoading || !variables ? undefined : state.error,
    isLoading,
    retry: () => setAttempt(attempt + 1),
  };
}
