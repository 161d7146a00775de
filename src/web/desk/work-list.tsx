import type { JSX } from "preact";
import type { DeskWords } from "../../languages/en/desk.js";
import type { Address } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Name } from "../common/name.js";
import { Await } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import type { Finding } from "../generated.js";
import { AUDIT } from "../generated.js";
import { deskHref } from "./leaving.js";
import { RecordLink } from "./parts/inputs.js";
import { useDeskWords } from "./words.js";

export function WorkList({ address: { kind = "", after } }: { address: Address }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const chosen = Object.hasOwn(words.findings, kind) ? kind : undefined;
  const answer = useQuery(AUDIT, {
    kinds: chosen && [chosen],
    after,
    language: common.language,
  });
  const here = { view: "audit", kind: chosen };
  useTitle(words.pages.audit);
  return (
    <section class="narrow stack">
      <h1 class="page-title">{words.pages.audit}</h1>
      <nav class="facets" aria-label={words.findingKinds}>
        <ul>
          {[["", words.allFindings], ...Object.entries(words.findings)].map(([value, label]) => (
            <li key={value}>
              <a
                href={deskHref({ view: "audit", kind: value || undefined })}
                aria-current={value === (chosen ?? "") || undefined}
              >
                {label}
              </a>
            </li>
          ))}
        </ul>
      </nav>
      <Await answer={answer}>
        {({ audit }) =>
          audit && (
            <>
              {audit.nodes.length === 0 && <p>{words.noFindings}</p>}
              {audit.nodes.some(({ authority }) => !authority) && (
                <p class="hint lead-in">{words.mendInCatalogue}</p>
              )}
              <ul class="findings">
                {audit.nodes.map((finding, at) => (
                  <FindingItem key={at} finding={finding} />
                ))}
              </ul>
              <p class="links">
                {after && <a href={deskHref(here)}>{common.firstPage}</a>}
                {audit.pageInfo.hasNextPage && (
                  <a href={deskHref({ ...here, after: audit.pageInfo.endCursor })}>{common.next}</a>
                )}
              </p>
            </>
          )
        }
      </Await>
    </section>
  );
}

function FindingItem({ finding }: { finding: Finding }): JSX.Element {
  const words = useDeskWords();
  const { kind, authority, work, field, message } = finding;
  return (
    <li class="stack tight">
      <h2>{words.findings[kind]}</h2>
      <p>
        {authority && <RecordLink to={authority} />}
        {work && (
          <cite class="name">
            <Name text={`${work.title} (${work.controlNumber})`} />
          </cite>
        )}
      </p>
      <code>
        <Name text={field} />
      </code>
      <p>
        <Name text={message} />
      </p>
      <p class="links">
        {mendsOf(finding).map(([mend, address]) => (
          <a key={mend} href={deskHref(address)}>
            {words.mends[mend]}
          </a>
        ))}
      </p>
    </li>
  );
}

type Mend = [label: keyof DeskWords["mends"], address: Address];

function mendsOf({ kind, field, authority, other, work }: Finding): Mend[] {
  const open: Mend[] = other ? [["other", { meeting: other.id }]] : [];
  if (!authority) {
    const name = work?.heading.display;
    if (other || !name) return open;
    return [
      ["find", { find: name }],
      ["create", { view: "new", text: name }],
    ];
  }
  const meeting = authority.id;
  if (kind === "DUPLICATE_RECORD" || kind === "LIKELY_DUPLICATE" || kind === "HEADING_CONFLICT")
    return [
      ["merge", { meeting, view: "merge", into: other?.id }],
      ["distinguish", { meeting, view: "edit" }],
    ];
  const edit: Mend = ["edit", { meeting, view: "edit", field }];
  // The see-also without its control subfields and its relator is the heading that the missing record needs.
  const heading = `1${field.slice(1).replace(/\$[ijw\d][^$]*/g, "")}`;
  return kind === "LINK_TO_NOTHING"
    ? [edit, ["create", { view: "new", text: heading }]]
    : [edit, ...open];
}
