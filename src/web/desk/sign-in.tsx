import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { credentials, request, SIGNED_IN, useQuery } from "../common/graphql.js";
import { Await, Notice } from "../common/states.js";
import { storedToken, storeToken } from "../common/token.js";
import { useTitle } from "../common/words.js";
import type { Viewer } from "../generated.js";
import { WHO_AM_I } from "../generated.js";
import { setDraftOwner } from "./saving/drafts.js";
import { useDeskWords } from "./words.js";

credentials.token = storedToken();

interface SignedInProps {
  readonly masthead: (viewer: Viewer | undefined) => ComponentChildren;
  readonly children: ComponentChildren;
}

/** Shows its children to an editor. If the token stops working they stay, with what was typed, below the form. */
export function SignedIn({ masthead, children }: SignedInProps): JSX.Element {
  const words = useDeskWords();
  const answer = useQuery(WHO_AM_I, {});
  const [lastEditor, setLastEditor] = useState<Viewer>();
  const viewer = answer.data?.viewer;
  credentials.onRefused = viewer?.isEditor && !answer.isLoading ? answer.retry : undefined;
  if (viewer?.isEditor) setDraftOwner(viewer.name);
  useLayoutEffect(() => {
    if (viewer?.isEditor) setLastEditor(viewer);
  }, [viewer]);
  return (
    <>
      {masthead(viewer)}
      <main id="content" tabIndex={-1}>
        {!viewer?.isEditor && (
          <section class="narrow">
            <h1 class="page-title">{viewer ? words.signInTitle : words.tagline}</h1>
            <Await answer={answer}>
              {({ viewer: { isEditingOn } }) =>
                isEditingOn ? (
                  <TokenForm onToken={answer.retry} isChecking={answer.isLoading} />
                ) : (
                  <EditingOff />
                )
              }
            </Await>
          </section>
        )}
        {(viewer?.isEditor || lastEditor) && children}
      </main>
    </>
  );
}

function TokenForm({
  onToken,
  isChecking,
}: {
  onToken: () => void;
  isChecking: boolean;
}): JSX.Element {
  const words = useDeskWords();
  const [typed, setTyped] = useState("");
  const [fault, setFault] = useState(credentials.token ? words.tokenLapsed : undefined);
  const box = useRef<HTMLInputElement>(null);
  useTitle(words.signInTitle);
  useLayoutEffect(() => {
    storeToken(undefined);
    box.current?.focus();
  }, []);
  const signIn = async (event: Event): Promise<void> => {
    event.preventDefault();
    setFault(undefined);
    // A header cannot carry other characters, and no token has them.
    credentials.token = /^[!-~]+$/.test(typed.trim()) ? typed.trim() : undefined;
    const answer = await request(WHO_AM_I, {}).catch(() => undefined);
    if (!answer?.viewer.isEditor) return setFault(answer ? words.tokenRefused : words.unreachable);
    if (!storeToken(credentials.token)) return setFault(words.noStorage);
    onToken();
    dispatchEvent(new Event(SIGNED_IN));
  };
  return (
    <form class="stack" onSubmit={signIn} aria-busy={isChecking}>
      <div>
        <label for="token">{words.token}</label>
        <div class="box">
          <input
            id="token"
            ref={box}
            type="password"
            autocomplete="off"
            aria-describedby="token-hint"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <button type="submit" class="primary">
            {words.signIn}
          </button>
        </div>
      </div>
      {fault && (
        <Notice>
          <p>{fault}</p>
        </Notice>
      )}
      <p id="token-hint" class="hint">
        {words.tokenHint}
      </p>
    </form>
  );
}

function EditingOff(): JSX.Element {
  const words = useDeskWords();
  return (
    <Notice>
      <p>
        <strong>{words.editingOff}</strong>
      </p>
      <p>{words.turnOnNamed}</p>
      <pre>{`vedette editor add "${words.yourName}"`}</pre>
      <p>{words.turnOnShared}</p>
      <pre>{"export VEDETTE_EDIT_TOKEN=$(openssl rand -hex 24)\nvedette serve"}</pre>
    </Notice>
  );
}
