import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { NameLink, WorkCount } from "../common/name.js";
import { Pager } from "../common/pager.js";
import { Await, EmptyDatabase, Notice } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import type { Entry } from "../generated.js";
import { BROWSE, NAMES_OUT_OF_SCOPE, NOTES } from "../generated.js";
import { HiddenMeetings, hiddenAmong, isNarrowed, type Scope, ShowAllLink } from "./scope.js";

export function BrowseList({
  address: { from, after, before },
  scope,
}: {
  address: Address;
  scope: Scope;
}): JSX.Element {
  const words = useWords();
  const answer = useQuery(BROWSE, {
    from,
    after,
    before,
    ...scope,
    language: words.language,
  });
  const title = from ? words.listAt(from) : words.list;
  useTitle(title);
  // On a small screen, long names before it can push the entry that was asked for out of sight.
  useEffect(() => {
    const entry = document.querySelector(".match, .gap");
    if (entry && entry.getBoundingClientRect().bottom > innerHeight)
      entry.scrollIntoView({ block: "nearest" });
  }, [answer.data]);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ browse: { nodes, precedingCount, pageInfo } }) => {
          if (nodes.length === 0 && !pageInfo.hasPreviousPage && !pageInfo.hasNextPage)
            return isNarrowed(scope) ? (
              <Notice>
                <p>{words.noneInScope}</p>
                <ShowAllLink />
              </Notice>
            ) : (
              <EmptyDatabase />
            );
          const gapAt =
            from && !answer.isLoading && !nodes.some(({ isMatch }) => isMatch)
              ? precedingCount
              : null;
          const lines = nodes.map((entry, at) => (
            <Line key={at} entry={entry} previous={at === gapAt ? undefined : nodes[at - 1]} />
          ));
          if (from && gapAt !== null)
            lines.splice(gapAt, 0, <Gap key="gap" text={from} scope={scope} />);
          return (
            <>
              <ul class="entries">{lines}</ul>
              <Pager
                back={
                  pageInfo.hasPreviousPage && { from, before: pageInfo.startCursor ?? undefined }
                }
                backLabel={words.previous}
                next={pageInfo.hasNextPage && { from, after: pageInfo.endCursor ?? undefined }}
              />
            </>
          );
        }}
      </Await>
    </>
  );
}

// As in a printed index, a name is not said again for each reference under it.
function Line({ entry, previous }: { entry: Entry; previous: Entry | undefined }): JSX.Element {
  const words = useWords();
  const { kind, isMatch, label, heading, authority } = entry;
  const continues = label !== null && previous?.heading.display === heading.display;
  return (
    <li class={[isMatch && "match", continues && "continues"].filter(Boolean).join(" ")}>
      <span class={continues ? "unseen" : undefined}>
        <NameLink to={label === null ? authority : null} text={heading.display} />
        {label === null && <WorkCount of={authority} />}
        {isMatch && <span class="unseen"> ({words.match})</span>}
      </span>
      {label !== null && (
        <span class="lead">
          <i>{label}</i> <NameLink to={authority} />
          <WorkCount of={authority} />
        </span>
      )}
      {kind === "REFERENCE" && <ReferenceNotes id={authority.id} />}
    </li>
  );
}

/** A reference record says in its notes where to look. */
function ReferenceNotes({ id }: { id: string }): JSX.Element {
  const { language } = useWords();
  const { data, isLoading } = useQuery(NOTES, {
    id,
    language,
  });
  const notes = isLoading ? [] : (data?.authority?.notes ?? []);
  return (
    <>
      {notes.map(({ text }) => (
        <span key={text} class="lead">
          {text}
        </span>
      ))}
    </>
  );
}

function Gap({ text, scope }: { text: string; scope: Scope }): JSX.Element {
  const words = useWords();
  const { data, isLoading } = useQuery(
    NAMES_OUT_OF_SCOPE,
    isNarrowed(scope) ? { prefix: text, ...scope } : undefined,
  );
  return (
    <li class="gap">
      <span>{words.wouldBeHere(text)}</span>{" "}
      <a href={hrefTo({ search: text })}>{words.tryKeywords}</a>
      {data && !isLoading && <HiddenMeetings matches={hiddenAmong(data.best, data.shown)} />}
    </li>
  );
}
