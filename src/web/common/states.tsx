import type { ComponentChildren, JSX } from "preact";
import { type Answer, Refusal } from "./graphql.js";
import { useSurroundings } from "./surroundings.js";
import { useWords } from "./words.js";

/** Shows an answer, or why there is none yet. An old answer stays until the new one comes. */
export function Await<Data>({
  answer,
  children,
}: {
  answer: Answer<Data>;
  children: (data: Data) => ComponentChildren;
}): JSX.Element {
  const words = useWords();
  const { data, error, isLoading, retry } = answer;
  if (error instanceof Refusal)
    return /^BAD_(?:ID|CURSOR)$/.test(error.code) ? (
      <BadLink />
    ) : (
      <Notice>
        <p>{error.message}</p>
      </Notice>
    );
  if (error) {
    return (
      <Notice>
        <p>{error.name === "TimeoutError" ? words.serverSlow : words.serverDown}</p>
        <button type="button" onClick={retry}>
          {words.retry}
        </button>
      </Notice>
    );
  }
  return (
    <div class="answer" aria-busy={isLoading}>
      {data !== undefined
        ? children(data)
        : isLoading && (
            <p class="loading" role="status">
              {words.loading}
            </p>
          )}
    </div>
  );
}

export function Notice({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="notice" role="alert">
      {children}
    </div>
  );
}

export function BadLink(): JSX.Element {
  const words = useWords();
  const { hrefTo } = useSurroundings();
  return (
    <Notice>
      <p>{words.badLink}</p>
      <a href={hrefTo({})}>{words.toList}</a>
    </Notice>
  );
}

export function EmptyDatabase(): JSX.Element {
  const words = useWords();
  return (
    <Notice>
      <p>
        <strong>{words.emptyTitle}</strong>
      </p>
      <p>{words.emptyImport}</p>
      <pre>npx vedette import names.mrc</pre>
      <p>{words.emptySample}</p>
      <pre>npx vedette serve --sample</pre>
    </Notice>
  );
}
