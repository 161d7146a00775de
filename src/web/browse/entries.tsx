import type { ComponentChildren, JSX } from "preact";
import { useQuery } from "../common/graphql.js";
import { isolated, Name, NameLink, WorkCount } from "../common/name.js";
import { Pager } from "../common/pager.js";
import { useWords } from "../common/words.js";
import { type BrowsePage, type Entry, NOTES } from "../generated.js";

interface EntriesProps {
  readonly page: BrowsePage;
  readonly from: string | undefined;
  /** The page is of this text, and not still of the one before. */
  readonly isCurrent: boolean;
  /** What follows the line that says where the text would be. */
  readonly children?: ComponentChildren;
}

export function isEmptyList({ nodes, pageInfo }: BrowsePage): boolean {
  return nodes.length === 0 && !pageInfo.hasPreviousPage && !pageInfo.hasNextPage;
}

/** One page of the list from A to Z. */
export function Entries({ page, from, isCurrent, children }: EntriesProps): JSX.Element {
  const words = useWords();
  const { nodes, precedingCount, pageInfo } = page;
  const gapAt = from && isCurrent && !nodes.some(({ isMatch }) => isMatch) ? precedingCount : null;
  const lines = nodes.map((entry, at) => (
    <Line key={at} entry={entry} previous={at === gapAt ? undefined : nodes[at - 1]} />
  ));
  if (from && gapAt !== null)
    lines.splice(
      gapAt,
      0,
      <li key="gap" class="gap">
        <span>{words.wouldBeHere(isolated(from))}</span> {children}
      </li>,
    );
  return (
    <>
      <ul class="entries">{lines}</ul>
      <Pager
        back={pageInfo.hasPreviousPage && { from, before: pageInfo.startCursor }}
        backLabel={words.previous}
        next={pageInfo.hasNextPage && { from, after: pageInfo.endCursor }}
      />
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
          <Name text={text} />
        </span>
      ))}
    </>
  );
}
