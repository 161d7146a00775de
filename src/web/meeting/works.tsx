import type { JSX } from "preact";
import { Name, NameLink, Names } from "../common/name.js";
import { Section } from "../common/section.js";
import { useSurroundings } from "../common/surroundings.js";
import { useWords } from "../common/words.js";
import type { Location, Work, WorkPage } from "../generated.js";
import { WebLink } from "./details.js";

export function Works({
  page: { totalCount, nodes, pageInfo },
  meeting,
}: {
  page: WorkPage;
  meeting: string;
}): JSX.Element | null {
  const words = useWords();
  const { hrefTo } = useSurroundings();
  if (totalCount === 0) return null;
  return (
    <Section title={words.workCount(totalCount)}>
      <ul class="items works">
        {nodes.map((work, at) => (
          <Publication key={at} work={work} meetingId={meeting} />
        ))}
      </ul>
      {(pageInfo.hasPreviousPage || pageInfo.hasNextPage) && (
        <p class="actions">
          {pageInfo.hasPreviousPage && (
            <a rel="prev" href={hrefTo({ meeting })}>
              {words.firstPage}
            </a>
          )}
          {pageInfo.hasNextPage && (
            <a rel="next" href={hrefTo({ meeting, after: pageInfo.endCursor })}>
              {words.moreWorks}
            </a>
          )}
        </p>
      )}
    </Section>
  );
}

export function Publication({ work, meetingId }: { work: Work; meetingId: string }): JSX.Element {
  const words = useWords();
  const { title, url, date, role, meeting, identifiers, links, locations, copyNotes } = work;
  const numbers = identifiers
    .filter(({ isCancelled }) => !isCancelled)
    .map(({ source, value }) => `${source?.toUpperCase()} ${value}`);
  return (
    <li>
      <cite class="name">
        <WebLink uri={url} text={title} />
      </cite>
      <span class="aside">
        {[date, role === "ABOUT" && words.about].filter(Boolean).join(" · ")}
      </span>
      {meeting && meeting.id !== meetingId && (
        <span class="lead">
          <NameLink to={meeting} />
        </span>
      )}
      {numbers.length > 0 && <p class="hint">{numbers.join(" · ")}</p>}
      {links.map(({ uri, label }, index) => (
        <p key={index} class="shelf">
          <WebLink uri={uri} text={label} />
        </p>
      ))}
      {locations.map((location, index) => (
        <Shelf key={index} location={location} />
      ))}
      {copyNotes.map(({ display }, index) => (
        <p key={index} class="shelf hint">
          <Name text={display} />
        </p>
      ))}
    </li>
  );
}

function Shelf({ location }: { location: Location }): JSX.Element {
  const words = useWords();
  const {
    institution,
    sublocations,
    shelvingLocations,
    qualifiers,
    callNumber,
    copyNumber,
    materials,
    condition,
    address,
    publicNotes,
  } = location;
  const places = [...new Set([institution, ...sublocations, ...shelvingLocations, null])].flatMap(
    (place) => {
      const said = qualifiers
        .filter((qualifier) => qualifier.place === place)
        .map(({ text }) => `(${text})`);
      return [place, ...said].filter(Boolean).join(" ") || [];
    },
  );
  const details = [
    materials,
    copyNumber && words.copyNumber(copyNumber),
    condition,
    ...publicNotes,
    address,
  ].filter(Boolean);
  return (
    <p class="shelf">
      <Names texts={places} between=" › " />{" "}
      {callNumber && (
        <code>
          <Name text={callNumber} />
        </code>
      )}
      {details.length > 0 && (
        <span class="source">
          <Name text={details.join(" · ")} />
        </span>
      )}
    </p>
  );
}
