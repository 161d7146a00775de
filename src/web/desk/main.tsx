import type { JSX } from "preact";
import { render } from "preact";
import { DESK_LANGUAGES } from "../../languages/desk.js";
import { LANGUAGES, tagOf } from "../../languages/languages.js";
import type { Address } from "../common/address.js";
import { currentAddress, hrefTo } from "../common/address.js";
import { LanguageContext, usePageLanguage, useWords } from "../common/words.js";
import type { Viewer } from "../generated.js";
import { BackToAudit, WorkList } from "./audit/work-list.js";
import { RecentChanges } from "./changes/recent.js";
import { BatchPage } from "./changes/undo.js";
import { NewMeeting } from "./editor/new-meeting.js";
import { Home } from "./home.js";
import { deskHref, signOut } from "./leaving.js";
import { RecordPage } from "./record/record-page.js";
import { SignedIn } from "./sign-in.js";
import { useDeskWords } from "./words.js";

// Each view is a page of its own, so the browser asks before any way of leaving loses unsaved work.
function Desk(): JSX.Element {
  const address = currentAddress();
  const language = usePageLanguage(address.lang, DESK_LANGUAGES);
  return (
    <LanguageContext.Provider value={language}>
      <SignedIn masthead={(viewer) => <Masthead address={address} viewer={viewer} />}>
        <BackToAudit />
        <View address={address} />
      </SignedIn>
    </LanguageContext.Provider>
  );
}

function View({ address }: { address: Address }): JSX.Element {
  if (address.meeting !== undefined) return <RecordPage id={address.meeting} address={address} />;
  if (address.view === "new") return <NewMeeting address={address} />;
  if (address.view === "changes")
    return address.batch ? (
      <BatchPage id={address.batch} address={address} />
    ) : (
      <RecentChanges address={address} />
    );
  return address.view === "audit" ? <WorkList address={address} /> : <Home address={address} />;
}

function Masthead({
  address,
  viewer,
}: {
  address: Address;
  viewer: Viewer | undefined;
}): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const current = address.meeting === undefined ? (address.view ?? "home") : undefined;
  return (
    <header>
      <a class="skip" href="#content">
        {common.skip}
      </a>
      <p class="brand">
        <a href={hrefTo({})}>Vedette</a> <span>{words.tagline}</span>
      </p>
      <nav aria-label={common.sections}>
        {viewer?.isEditor &&
          (["home", "new", "changes", "audit"] as const).map((view) => (
            <a
              key={view}
              href={deskHref({ view: view === "home" ? undefined : view, back: undefined })}
              aria-current={view === current ? "page" : undefined}
            >
              {words.pages[view]}
            </a>
          ))}
        <a href={hrefTo({ workbench: "field" })}>{common.workbench}</a>
        {DESK_LANGUAGES.filter((other) => other !== common.language).map((other) => (
          <a key={other} lang={tagOf(other)} href={deskHref({ ...address, lang: tagOf(other) })}>
            {LANGUAGES[other].name}
          </a>
        ))}
        {viewer?.isEditor && (
          <button type="button" class="link" onClick={() => signOut(words.discard)}>
            {words.signOut(viewer.name)}
          </button>
        )}
      </nav>
    </header>
  );
}

// A page that comes back from the browser's cache would show a record, or a sign-in, as it no longer is.
addEventListener("pageshow", (event) => event.persisted && location.reload());

render(<Desk />, document.getElementById("app") as HTMLElement);
