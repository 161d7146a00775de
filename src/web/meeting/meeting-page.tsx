import type { JSX } from "preact";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Name, NameLink } from "../common/name.js";
import { ListSection } from "../common/section.js";
import { Await, BadLink } from "../common/states.js";
import { storedToken } from "../common/token.js";
import { useTitle, useWords } from "../common/words.js";
import type { Meeting } from "../generated.js";
import { WHOLE_MEETING } from "../generated.js";
import { About, Provenance, WebLink } from "./details.js";
import { Family } from "./family.js";
import { MarcRecord } from "./marc-record.js";
import { SeeAlso, Variants } from "./references.js";
import { NotInUse, OtherScripts } from "./title.js";
import { Works } from "./works.js";

export function MeetingPage({
  address,
  hasCatalogue,
}: {
  address: Address;
  hasCatalogue: boolean;
}): JSX.Element {
  const words = useWords();
  const answer = useQuery(WHOLE_MEETING, {
    id: address.meeting,
    after: address.after,
    language: words.language,
  });
  const meeting = answer.data?.authority;
  useTitle(meeting?.heading?.display);
  return (
    <article>
      {!meeting && <h1 class="unseen">{words.tagline}</h1>}
      <Await answer={answer}>
        {({ authority }) =>
          authority ? (
            <>
              <Title meeting={authority} />
              <About details={authority.details} />
              <Works page={authority.works} meeting={authority.id} />
              {hasCatalogue && authority.isAuthorized && authority.works.totalCount === 0 && (
                <p class="hint not-held">{words.noWorks}</p>
              )}
              <Family meeting={authority} />
              <Links meeting={authority} />
              <Notes meeting={authority} />
              <Provenance meeting={authority} />
              <MarcRecord id={authority.id} controlNumber={authority.controlNumber} />
            </>
          ) : (
            <BadLink />
          )
        }
      </Await>
    </article>
  );
}

function Title({ meeting }: { meeting: Meeting }): JSX.Element {
  const { id, heading, status, works } = meeting;
  const words = useWords();
  const isDeleted = status === "DELETED";
  return (
    <div class="title">
      <h1>
        <Name text={heading?.display ?? words.deletedTitle} />
      </h1>
      <OtherScripts meeting={meeting} />
      <p class="links">
        {heading && !isDeleted && (
          <a href={hrefTo({ from: heading.display, ...(works.totalCount === 0 && { all: "1" }) })}>
            {words.inList}
          </a>
        )}
        {storedToken() && <a href={hrefTo({ meeting: id }, "desk")}>{words.atDesk}</a>}
      </p>
      <NotInUse meeting={meeting} />
    </div>
  );
}

function Links({ meeting }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  return (
    <>
      <Variants meeting={meeting} />
      <SeeAlso meeting={meeting} />
      <ListSection title={words.equivalents} items={meeting.equivalents}>
        {({ heading, thesaurus, target }) => (
          <>
            <NameLink to={target} text={heading.display} />{" "}
            <span class="aside">{thesaurus.name}</span>
          </>
        )}
      </ListSection>
      <ListSection title={words.governmentNumbers} items={meeting.governmentNumbers}>
        {({ display, scheme }) => (
          <>
            <span class="name">{display}</span> <span class="aside">{scheme.name}</span>
          </>
        )}
      </ListSection>
    </>
  );
}

function Notes({ meeting }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  return (
    <>
      <ListSection title={words.notes} items={meeting.notes}>
        {({ kind, text, headings, uris }) => (
          <>
            <Name text={text} /> <WebLinks uris={uris} />
            {kind !== "DELETION" &&
              headings.map((name) => (
                <span key={name} class="lead">
                  <a class="name" href={hrefTo({ from: name })}>
                    <Name text={name} />
                  </a>
                </span>
              ))}
          </>
        )}
      </ListSection>
      <ListSection title={words.sources} items={meeting.sources}>
        {({ citation, information, uris }) => (
          <span class="source">
            <Name text={[citation, information].filter(Boolean).join(" ")} />{" "}
            <WebLinks uris={uris} />
          </span>
        )}
      </ListSection>
    </>
  );
}

function WebLinks({ uris }: { uris: readonly string[] }): JSX.Element {
  return (
    <>
      {uris.map((uri) => (
        <span key={uri}>
          <WebLink uri={uri} />{" "}
        </span>
      ))}
    </>
  );
}
