import type { JSX } from "preact";
import { hrefTo } from "../common/address.js";
import { NameLink, WorkCount } from "../common/name.js";
import { useWords } from "../common/words.js";
import type { Identified } from "../generated.js";
import { Publication } from "../meeting/works.js";

/** What leads the results when the text is known to mean one meeting, or one of a series. */
export function Lead({
  identified,
  hasCatalogue,
}: {
  identified: Identified;
  hasCatalogue: boolean;
}): JSX.Element {
  const words = useWords();
  const { authority } = identified;
  if (!authority) return <OnlySeries identified={identified} />;
  const { totalCount, nodes } = authority.works;
  return (
    <section class="identified">
      <h2>
        <NameLink to={authority} />
      </h2>
      {totalCount === 0 && hasCatalogue && <p class="hint">{words.noWorks}</p>}
      {totalCount > 0 && (
        <ul class="items works">
          {nodes.map((work, at) => (
            <Publication key={at} work={work} meetingId={authority.id} />
          ))}
        </ul>
      )}
      {totalCount > nodes.length && (
        <a href={hrefTo({ meeting: authority.id })}>{words.workCount(totalCount)}</a>
      )}
    </section>
  );
}

function OnlySeries({ identified: { series, nearest } }: { identified: Identified }): JSX.Element {
  const words = useWords();
  return (
    <section class="identified" role="status">
      <p>
        <strong>{words.onlySeries}</strong>
      </p>
      {series && (
        <p>
          <NameLink to={series} />
        </p>
      )}
      {nearest.length > 0 && <h2 class="hint">{words.nearest}</h2>}
      {nearest.length > 0 && (
        <ul class="items">
          {nearest.map((authority) => (
            <li key={authority.id}>
              <NameLink to={authority} />
              <WorkCount of={authority} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
