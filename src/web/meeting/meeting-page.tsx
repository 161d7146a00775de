import type { JSX } from "preact";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Name, NameLink } from "../common/name.js";
import { ListSection, Section } from "../common/section.js";
import { Await, BadLink, Notice } from "../common/states.js";
import { storedToken } from "../common/token.js";
import { useTitle, useWords } from "../common/words.js";
import type { Meeting } from "../generated.js";
import { MORE_OCCURRENCES, WHOLE_MEETING } from "../generated.js";
import { About, Provenance, WebLink } from "./details.js";
import { MarcRecord } from "./marc-record.js";
import { NameTimeline } from "./name-timeline.js";
import { PagedList } from "./paged-list.js";
import { SeeAlso, Variants } from "./references.js";
import { SeriesTimeline, wholeName } from "./series-timeline.js";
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
              <Works page={authority.works} address={address} />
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

function Title({
  meeting: { id, heading, status, isAuthorized, replacedBy, works },
}: {
  meeting: Meeting;
}): JSX.Element {
  const words = useWords();
  const isDeleted = status === "DELETED";
  return (
    <div class="title">
      <h1>
        <Name text={heading?.display ?? words.deletedTitle} />
      </h1>
      {heading?.otherScripts.map(({ display }) => (
        <p key={display} class="other-script">
          <Name text={display} />
        </p>
      ))}
      <p class="links">
        {heading && !isDeleted && (
          <a href={hrefTo({ from: heading.display, ...(works.totalCount === 0 && { all: "1" }) })}>
            {words.inList}
          </a>
        )}
        {storedToken() && <a href={hrefTo({ meeting: id }, "desk")}>{words.atDesk}</a>}
      </p>
      {!isAuthorized && (
        <Notice>
          <p>
            {isDeleted ? words.deleted : words.notAuthorized}{" "}
            {replacedBy.length > 0 && words.useInstead}
          </p>
          {replacedBy.map((successor) => (
            <p key={successor.id}>
              <NameLink to={successor} />
            </p>
          ))}
        </Notice>
      )}
    </div>
  );
}

function Family({ meeting }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  const { id, series, occurrences, nameHistory, heading } = meeting;
  const names =
    nameHistory.length > 0
      ? nameHistory
      : (series?.nameHistory ?? []).map((name) => ({ ...name, isInHand: false }));
  return (
    <>
      <Section title={words.partOf}>{series && <NameLink to={series} />}</Section>
      <Section title={words.nameHistory}>
        {names.length > 0 && <NameTimeline names={names} />}
      </Section>
      <Section title={words.meetings}>
        {occurrences.totalCount > Number(occurrences.nodes[0]?.id === id) && (
          <PagedList key={id} id={id} query={MORE_OCCURRENCES} opening={occurrences}>
            {(page) => (
              <SeriesTimeline
                page={page}
                currentId={id}
                name={heading ? wholeName(heading) : undefined}
              />
            )}
          </PagedList>
        )}
      </Section>
    </>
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
