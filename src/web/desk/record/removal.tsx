import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { Await, BadLink } from "../../common/states.js";
import { useWords } from "../../common/words.js";
import type { HeldRecord } from "../../generated.js";
import { deskHref, useUnsavedWork } from "../leaving.js";
import { RecordLink, TextInput } from "../parts/inputs.js";
import { Difference, MarcLines } from "../parts/marc.js";
import { RecordPicker } from "../parts/record-box.js";
import { useBasis } from "../saving/basis.js";
import { useChange } from "../saving/change.js";
import { DraftForm } from "../saving/draft-form.js";
import { useKept } from "../saving/drafts.js";
import { OutcomePanel } from "../saving/outcome.js";
import { useHeldRecord } from "../saving/record.js";
import { useDeskWords } from "../words.js";

export function Merge({ record, address }: { record: HeldRecord; address: Address }): JSX.Element {
  const words = useDeskWords();
  const [text, setText] = useState("");
  const answer = useHeldRecord(address.into);
  const goTo = (meeting: string, into: string): string =>
    deskHref({ meeting, view: "merge", into });
  return (
    <div class="stack">
      <form class="narrow stack" onSubmit={(event) => event.preventDefault()}>
        <p>{words.mergeLead}</p>
        <div>
          <RecordPicker
            id="into"
            label={words.mergeInto}
            text={text}
            exceptId={record.id}
            onText={setText}
            onTake={({ authority }) => location.assign(goTo(record.id, authority.id))}
          />
        </div>
      </form>
      <Await answer={answer}>
        {({ authority }) =>
          authority ? (
            <SideBySide
              going={record}
              staying={authority}
              swapped={goTo(authority.id, record.id)}
            />
          ) : (
            <BadLink />
          )
        }
      </Await>
    </div>
  );
}

function SideBySide({
  going,
  staying,
  swapped,
}: {
  going: HeldRecord;
  staying: HeldRecord;
  swapped: string;
}): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const input = {
    id: going.id,
    intoId: staying.id,
    expectedVersion: going.version,
    expectedIntoVersion: staying.version,
  };
  const change = useChange("Merge", input);
  const isStayingNewer = change.outcome?.userErrors.some(
    ({ path }) => path === "expectedIntoVersion",
  );
  const basis = {
    version: (isStayingNewer ? staying : going).version,
    onCatchUp: () => location.reload(),
  };
  return (
    <div class="stack">
      <div class="pair">
        {[going, staying].map((record) => (
          <section key={record.id} class="stack">
            <h2>{record === going ? words.goes : words.stays}</h2>
            <p>
              <RecordLink to={record} />{" "}
              <span class="hint">{common.workCount(record.works.totalCount)}</span>
            </p>
            <MarcLines text={record.marc} />
          </section>
        ))}
      </div>
      <p>
        <a href={swapped}>{words.swap}</a>
      </p>
      <OutcomePanel change={change} saveLabel={words.views.merge} idle="" basis={basis} />
    </div>
  );
}

export function Delete({ record }: { record: HeldRecord }): JSX.Element {
  const words = useDeskWords();
  const [reason, setReason] = useKept("reason", "");
  const basis = useBasis(record);
  const change = useChange("Delete", { id: record.id, expectedVersion: basis.version, reason });
  useUnsavedWork(reason.trim() !== "", record.heading?.display);
  return (
    <div class="workspace">
      <DraftForm change={change}>
        <p>{words.deleteLead}</p>
        <TextInput label={words.reason} rows={2} value={reason} onChange={setReason} />
      </DraftForm>
      <OutcomePanel change={change} saveLabel={words.views.delete} idle="" basis={basis}>
        {({ difference }) => (
          <>
            <p>{words.willBeDeleted}</p>
            {reason.trim() && (
              <Difference changes={difference.filter(({ tag }) => tag !== "LDR")} />
            )}
            {record.works.totalCount > 0 && <p>{words.worksLose(record.works.totalCount)}</p>}
            <Related title={words.linkedRecords} record={record} />
            {record.seeAlso.nodes.some(({ target }) => target) && <p>{words.linksStay}</p>}
          </>
        )}
      </OutcomePanel>
    </div>
  );
}

const MAX_RELATED = 10;

/** The held meetings that a record is linked with. */
export function Related({
  title,
  record,
}: {
  title: string;
  record: HeldRecord;
}): JSX.Element | null {
  const words = useDeskWords();
  const { nodes, totalCount } = record.seeAlso;
  const targets = nodes.flatMap(({ target }) => target ?? []);
  const more = Math.max(0, targets.length - MAX_RELATED) + totalCount - nodes.length;
  if (targets.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul class="items">
        {targets.slice(0, MAX_RELATED).map((target, at) => (
          <li key={at}>
            <RecordLink to={target} />
          </li>
        ))}
        {more > 0 && <li class="hint">{words.andMore(more)}</li>}
      </ul>
    </>
  );
}
