import type { JSX } from "preact";
import { type Address, hrefTo } from "../common/address.js";
import { Name } from "../common/name.js";
import { Section } from "../common/section.js";
import { useWords } from "../common/words.js";
import type { Location, WorkPage } from "../generated.js";

export function Works({
  page: { totalCount, nodes, pageInfo },
  address,
}: {
  page: WorkPage;
  address: Address;
}): JSX.Element | null {
  const words = useWords();
  if (totalCount === 0) return null;
  const { meeting } = address;
  return (
    <Section title={words.workCount(totalCount)}>
      <ul class="items works">
        {nodes.map(({ title, date, role, locations, copyNotes }, at) => (
          <li key={at}>
            <cite class="name">
              <Name text={title} />
            </cite>
            <span class="aside">
              {[date, role === "ABOUT" && words.about].filter(Boolean).join(" · ")}
            </span>
            {locations.map((location, index) => (
              <Shelf key={index} location={location} />
            ))}
            {copyNotes.map(({ display }, index) => (
              <p key={index} class="shelf hint">
                <Name text={display} />
              </p>
            ))}
          </li>
        ))}
      </ul>
      {(pageInfo.hasPreviousPage || pageInfo.hasNextPage) && (
        <p class="actions">
          {pageInfo.hasPreviousPage && <a href={hrefTo({ meeting })}>{words.firstPage}</a>}
          {pageInfo.hasNextPage && (
            <a href={hrefTo({ meeting, after: pageInfo.endCursor })}>{words.moreWorks}</a>
          )}
        </p>
      )}
    </Section>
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
      <Name text={places.join(" › ")} />{" "}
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
