import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { useQuery } from "../../common/graphql.js";
import { Await } from "../../common/states.js";
import type { HeldRecord } from "../../generated.js";
import { HISTORY } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { Difference } from "../parts/marc.js";
import { PageLinks } from "../parts/page-links.js";
import { useBasis } from "../saving/basis.js";
import { useChange } from "../saving/change.js";
import { OutcomePanel } from "../saving/outcome.js";
import { VersionLine } from "../saving/versions.js";
import { useDeskWords } from "../words.js";

export function HistoryView({
  record,
  address: { after, restore },
}: {
  record: HeldRecord;
  address: Address;
}): JSX.Element {
  const words = useDeskWords();
  const answer = useQuery(HISTORY, { id: record.id, after });
  const here = { meeting: record.id, view: "history" };
  const chosen = /^\d{1,9}$/.test(restore ?? "") ? Number(restore) : undefined;
  return (
    <div class={chosen ? "workspace" : "narrow"}>
      <Await answer={answer}>
        {({ authority }) =>
          authority?.history && (
            <div class="stack">
              {authority.history.nodes.map((saved) => (
                <div key={saved.version} class="stack tight">
                  <VersionLine version={saved} />
                  <Difference changes={saved.difference} />
                  <p class="links">
                    {saved.batch && !saved.batch.undoneBy && (
                      <a href={deskHref({ view: "changes", batch: saved.batch.id })}>
                        {words.undo}
                      </a>
                    )}
                    {saved.version < record.version && (
                      <a
                        href={deskHref({ ...here, after, restore: String(saved.version) })}
                        aria-current={saved.version === chosen || undefined}
                      >
                        {words.restoreVersion(saved.version)}
                      </a>
                    )}
                  </p>
                </div>
              ))}
              <PageLinks
                list={here}
                after={after}
                pageInfo={authority.history.pageInfo}
                nextLabel={words.olderVersions}
              />
            </div>
          )
        }
      </Await>
      {chosen && <Restore record={record} version={chosen} />}
    </div>
  );
}

function Restore({ record, version }: { record: HeldRecord; version: number }): JSX.Element {
  const words = useDeskWords();
  const basis = useBasis(record);
  const change = useChange("Restore", { id: record.id, expectedVersion: basis.version, version });
  useLayoutEffect(() => document.querySelector<HTMLElement>(".outcome")?.focus(), []);
  return (
    <OutcomePanel change={change} saveLabel={words.restoreVersion(version)} idle="" basis={basis} />
  );
}
