import type { JSX } from "preact";
import { NameLink } from "../common/name.js";
import { Section } from "../common/section.js";
import { useWords } from "../common/words.js";
import { type Meeting, MORE_OCCURRENCES } from "../generated.js";
import { NameTimeline } from "./name-timeline.js";
import { PagedList } from "./paged-list.js";
import { SeriesTimeline, wholeName } from "./series-timeline.js";

/** A meeting's series, the names that it has had, and its other meetings. */
export function Family({ meeting }: { meeting: Meeting }): JSX.Element {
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
