import { type JSX, render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ALL_LANGUAGES, LANGUAGES, tagOf } from "../languages/languages.js";
import { screenWordsIn } from "../languages/screen.js";
import { BrowseList } from "./browse/browse-list.js";
import { type Scope, ScopeControls, scopeOf } from "./browse/scope.js";
import { SearchBox } from "./browse/search-box.js";
import { SearchResults } from "./browse/search-results.js";
import { type Address, currentAddress, hrefTo, navigate, useAddress } from "./common/address.js";
import { type Answer, useQuery } from "./common/graphql.js";
import { Await } from "./common/states.js";
import { storedToken } from "./common/token.js";
import { LanguageContext, usePageLanguage, useWords } from "./common/words.js";
import { SCOPE_CHOICES, type ScopeChoices } from "./generated.js";
import { MeetingPage } from "./meeting/meeting-page.js";
import { Workbench } from "./workbench/workbench.js";

function App(): JSX.Element {
  const [address, moves] = useAddress();
  const language = usePageLanguage(address.lang, ALL_LANGUAGES);
  const content = useRef<HTMLDivElement>(null);
  // As after a page load, keyboard and screen reader go on from the new content, unless the reader
  // is in the middle of a form.
  useLayoutEffect(() => {
    if (moves > 0 && !document.activeElement?.closest("form"))
      content.current?.focus({ preventScroll: true });
  }, [moves]);
  const isWorkbench = address.workbench !== undefined;
  const choices = useQuery(SCOPE_CHOICES, isWorkbench ? undefined : { language });
  const scope = scopeOf(address, choices.data);
  return (
    <LanguageContext.Provider value={language}>
      <header>
        <button type="button" class="skip" onClick={() => content.current?.focus()}>
          {screenWordsIn(language).skip}
        </button>
        <Masthead />
      </header>
      <main>
        {!isWorkbench && (
          <SearchBox address={address} moves={moves} scope={scope}>
            {choices.data && <ScopeControls scope={scope} choices={choices.data} />}
          </SearchBox>
        )}
        <div id="content" ref={content} tabIndex={-1}>
          {isWorkbench ? (
            <Workbench key={moves} address={address} />
          ) : (
            <Finding address={address} scope={scope} choices={choices} />
          )}
        </div>
      </main>
    </LanguageContext.Provider>
  );
}

interface FindingProps {
  readonly address: Address;
  readonly scope: Scope;
  readonly choices: Answer<ScopeChoices>;
}

function Finding({ address, scope, choices }: FindingProps): JSX.Element {
  const words = useWords();
  const hasCatalogue = choices.data?.held.pageInfo.hasNextPage ?? false;
  if (address.meeting !== undefined)
    return <MeetingPage key={address.meeting} address={address} hasCatalogue={hasCatalogue} />;
  // What a list has depends on whether the library has works, so it waits for that answer.
  if (!choices.data)
    return (
      <>
        <h1 class="unseen">{words.tagline}</h1>
        <Await answer={choices}>{() => null}</Await>
      </>
    );
  return address.search !== undefined ? (
    <SearchResults address={address} scope={scope} hasCatalogue={hasCatalogue} />
  ) : (
    <BrowseList address={address} scope={scope} />
  );
}

function Masthead(): JSX.Element {
  const words = useWords();
  return (
    <>
      <p class="brand">
        <a href={hrefTo({})}>Vedette</a> <span>{words.tagline}</span>
      </p>
      <nav aria-label={words.sections}>
        <a href={hrefTo({})}>{words.listLink}</a>
        {storedToken() && <a href={hrefTo({}, "desk")}>{words.desk}</a>}
        {ALL_LANGUAGES.filter((other) => other !== words.language).map((other) => (
          <button
            key={other}
            type="button"
            class="link"
            lang={tagOf(other)}
            onClick={() => navigate(hrefTo({ ...currentAddress(), lang: tagOf(other) }))}
          >
            {LANGUAGES[other].name}
          </button>
        ))}
      </nav>
    </>
  );
}

render(<App />, document.getElementById("app") as HTMLElement);
