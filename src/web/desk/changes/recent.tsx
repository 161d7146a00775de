import type { JSX } from "preact";
import type { Address } from "../../common/address.js";
import { useQuery } from "../../common/graphql.js";
import { Name } from "../../common/name.js";
import { Await } from "../../common/states.js";
import { useTitle } from "../../common/words.js";
import type { ListedBatch } from "../../generated.js";
import { RECENT } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { PageLinks } from "../parts/page-links.js";
import { useDeskWords, useTimeText } from "../words.js";
import { BatchSummary, ChangeItem, isWhollyUndone, sizeOf } from "./batch.js";

export function RecentChanges({
  address: { editor, day, after },
}: {
  address: Address;
}): JSX.Element {
  const [words, timeText] = [useDeskWords(), useTimeText()];
  const answer = useQuery(RECENT, { editor, after, savedBefore: endOf(day) });
  const here = { view: "changes", editor, day };
  const dayOf = ({ savedAt }: ListedBatch): string => timeText(savedAt, { dateStyle: "full" });
  useTitle(words.pages.changes);
  return (
    <section class="narrow stack">
      <h1 class="page-title">{words.pages.changes}</h1>
      <Await answer={answer}>
        {({ batches }) =>
          batches && (
            <div class="stack">
              <Filters editors={batches.editors} editor={editor} day={day} />
              {batches.nodes.length === 0 && <p>{words.noChanges}</p>}
              {[...new Set(batches.nodes.map(dayOf))].map((date) => (
                <section key={date} class="stack">
                  <h2>{date}</h2>
                  <ul class="findings">
                    {batches.nodes
                      .filter((batch) => dayOf(batch) === date)
                      .map((batch) => (
                        <BatchItem key={batch.id} batch={batch} />
                      ))}
                  </ul>
                </section>
              ))}
              <PageLinks
                list={here}
                after={after}
                pageInfo={batches.pageInfo}
                nextLabel={words.earlierChanges}
              />
            </div>
          )
        }
      </Await>
    </section>
  );
}

/** The midnight that ends a day where the cataloguer is. */
function endOf(day: string | undefined): string | undefined {
  return /^[12]\d{3}-/.test(day ?? "")
    ? (new Date(`${day}T24:00`).toJSON() ?? undefined)
    : undefined;
}

function Filters({
  editors,
  editor,
  day,
}: {
  editors: readonly string[];
  editor: string | undefined;
  day: string | undefined;
}): JSX.Element {
  const words = useDeskWords();
  const show = (event: Event): void => {
    event.preventDefault();
    const { value } = document.getElementById("day") as HTMLInputElement;
    location.assign(deskHref({ view: "changes", editor, day: value || undefined }));
  };
  return (
    <>
      {editors.length > 0 && (
        <nav class="facets" aria-label={words.editors}>
          <ul>
            {[undefined, ...editors].map((name) => (
              <li key={name}>
                <a
                  href={deskHref({ view: "changes", editor: name, day })}
                  aria-current={name === editor || undefined}
                >
                  <Name text={name ?? words.everyone} />
                </a>
              </li>
            ))}
          </ul>
        </nav>
      )}
      <form class="day" onSubmit={show}>
        <label for="day">{words.upToDay}</label>
        <input id="day" type="date" defaultValue={day} />
        <button type="submit">{words.show}</button>
      </form>
    </>
  );
}

function BatchItem({ batch }: { batch: ListedBatch }): JSX.Element {
  const [words, timeText] = [useDeskWords(), useTimeText()];
  const { nodes } = batch.changes;
  const href = deskHref({ view: "changes", batch: batch.id });
  return (
    <li class="stack tight">
      <BatchSummary batch={batch} when={timeText(batch.savedAt, { timeStyle: "short" })} />
      <ul class="stack tight">
        {nodes.map((change, at) => (
          <ChangeItem key={at} change={change} />
        ))}
      </ul>
      <p class="links">
        {sizeOf(batch) > nodes.length && (
          <a href={href}>{words.andMore(sizeOf(batch) - nodes.length)}</a>
        )}
        {!isWhollyUndone(batch) && <a href={href}>{words.undo}</a>}
      </p>
    </li>
  );
}
