import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { currentAddress } from "../../common/address.js";
import { LONG_PATIENCE, useQuery } from "../../common/graphql.js";
import { Await } from "../../common/states.js";
import { useTitle, useWords } from "../../common/words.js";
import { AUDIT } from "../../generated.js";
import { deskHref } from "../leaving.js";
import { PageLinks } from "../parts/page-links.js";
import { useDeskWords } from "../words.js";
import { type Counts, useCounts } from "./counts.js";
import { FindingItem } from "./finding.js";

export function WorkList({ address: { kind = "", after, at } }: { address: Address }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const chosen = Object.hasOwn(words.findings, kind) || kind === "aside" ? kind : "";
  const setAside = chosen === "aside";
  const kinds = chosen && !setAside ? [chosen] : undefined;
  const answer = useQuery(
    AUDIT,
    { kinds, setAside, after, language: common.language },
    0,
    LONG_PATIENCE,
  );
  const [{ round, position }, setProgress] = useState({ round: 0, position: at });
  const counts = useCounts(round);
  const here = { view: "audit", kind: chosen || undefined };
  const nodes = answer.data?.audit?.nodes;
  // The finding that was mended is gone, so the next one has its position.
  useLayoutEffect(() => {
    const last = (nodes?.length ?? 0) - 1;
    if (position) document.getElementById(`finding-${Math.min(Number(position), last)}`)?.focus();
  }, [nodes]);
  useTitle(words.pages.audit);
  return (
    <section class="narrow stack">
      <h1 class="page-title">{words.pages.audit}</h1>
      <Kinds chosen={chosen} counts={counts} />
      <Await answer={answer}>
        {({ audit }) =>
          audit && (
            <>
              {audit.nodes.length === 0 && (
                <p>{after || setAside ? words.noMoreFindings : words.noFindings}</p>
              )}
              {!setAside && audit.nodes.some(({ authority }) => !authority) && (
                <p class="hint lead-in">{words.mendInCatalogue}</p>
              )}
              <ul class="findings">
                {audit.nodes.map((finding, index) => (
                  <FindingItem
                    key={finding.id}
                    id={`finding-${index}`}
                    finding={finding}
                    back={String(
                      new URLSearchParams({ kind: chosen, after: after ?? "", at: String(index) }),
                    )}
                    onJudged={() => {
                      setProgress({ round: round + 1, position: String(index) });
                      answer.retry();
                    }}
                  />
                ))}
              </ul>
              <PageLinks list={here} after={after} pageInfo={audit.pageInfo} />
            </>
          )
        }
      </Await>
    </section>
  );
}

function Kinds({ chosen, counts }: { chosen: string; counts: Counts | undefined }): JSX.Element {
  const words = useDeskWords();
  const labels = { "": words.allFindings, ...words.findings, aside: words.setAsideList };
  const countOf = (kind: string): number => counts?.totals[kind] ?? 0;
  const shown = Object.entries(labels).filter(
    ([kind]) => !counts?.isComplete || countOf(kind) > 0 || kind === "" || kind === chosen,
  );
  return (
    <nav class="facets" aria-label={words.findingKinds}>
      <ul>
        {shown.map(([kind, label]) => (
          <li key={kind}>
            <a
              href={deskHref({ view: "audit", kind: kind || undefined })}
              aria-current={kind === chosen || undefined}
            >
              {label} {counts && <small>{`${countOf(kind)}${counts.isComplete ? "" : "+"}`}</small>}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

/** On any page that was reached from a finding, the way back to its position in the list. */
export function BackToAudit(): JSX.Element | null {
  const words = useDeskWords();
  const { back } = currentAddress();
  if (back === undefined) return null;
  const position = new URLSearchParams(back);
  const [kind, after, at] = ["kind", "after", "at"].map((name) => position.get(name) || undefined);
  return (
    <p class="lead-in">
      <a href={deskHref({ view: "audit", kind, after, at, back: undefined })}>
        {words.backToAudit}
      </a>
    </p>
  );
}
