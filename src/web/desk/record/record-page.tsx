import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { hrefTo } from "../../common/address.js";
import { Name } from "../../common/name.js";
import { Await, BadLink, Notice } from "../../common/states.js";
import { useTitle, useWords } from "../../common/words.js";
import type { HeldRecord } from "../../generated.js";
import { NO_CHANGES } from "../editor/draft.js";
import { EditorView } from "../editor/editor.js";
import { useEditor } from "../editor/use-editor.js";
import { deskHref, useUnsavedWork } from "../leaving.js";
import { RecordLink } from "../parts/inputs.js";
import { MarcLines } from "../parts/marc.js";
import { Problems } from "../parts/problems.js";
import { fieldsOf, useHeldRecord } from "../saving/record.js";
import { Saved } from "../saving/versions.js";
import { useDeskWords } from "../words.js";
import { Confirm } from "./confirm.js";
import { HistoryView } from "./history.js";
import { ChangeOfName, Rename } from "./names.js";
import { Delete, Merge, Related } from "./removal.js";

const VIEWS = {
  record: Summary,
  edit: Edit,
  confirm: Confirm,
  rename: Rename,
  "change-name": ChangeOfName,
  merge: Merge,
  delete: Delete,
  history: HistoryView,
};
type ViewName = keyof typeof VIEWS;

export function RecordPage({ id, address }: { id: string; address: Address }): JSX.Element {
  const words = useDeskWords();
  const answer = useHeldRecord(id);
  const record = answer.data?.authority;
  const offered = (Object.keys(VIEWS) as ViewName[]).filter((view) =>
    record?.status === "DELETED"
      ? view === "record" || view === "history"
      : view !== "confirm" || record?.isProvisional,
  );
  const current = offered.find((view) => view === address.view) ?? "record";
  const View = VIEWS[current];
  useTitle(`${words.views[current]}: ${record?.heading?.display ?? id}`);
  return (
    <>
      {!record && <h1 class="unseen">{words.tagline}</h1>}
      <Await answer={answer}>
        {({ authority }) =>
          authority ? (
            <>
              <Title record={authority} address={address} />
              <nav class="tabs" aria-label={words.actions}>
                {offered.map((view) => (
                  <a
                    key={view}
                    href={deskHref({ meeting: id, view: view === "record" ? undefined : view })}
                    aria-current={view === current ? "page" : undefined}
                  >
                    {words.views[view]}
                  </a>
                ))}
              </nav>
              <View record={authority} address={address} />
            </>
          ) : (
            <BadLink />
          )
        }
      </Await>
    </>
  );
}

function Title({ record, address }: { record: HeldRecord; address: Address }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const { id, heading, controlNumber, version, status, replacedBy } = record;
  return (
    <div class="title">
      {address.saved && <Saved text={words.saved} batch={address.batch} />}
      <h1>
        <Name text={heading?.display ?? common.deletedTitle} />
      </h1>
      <p class="links">
        <span class="hint">
          {controlNumber} · {words.version(version)}
        </span>
        <a href={hrefTo({ meeting: id })}>{words.publicPage}</a>
        {status !== "DELETED" && heading?.parts && (
          <a href={deskHref({ view: "new", after: id })}>{words.nextMeeting}</a>
        )}
      </p>
      {status !== "DELETED" && record.isProvisional && <p class="hint">{words.provisional}</p>}
      {status === "DELETED" && (
        <Notice>
          <p>
            {common.deleted} {words.restoreHint} {replacedBy.length > 0 && common.useInstead}
          </p>
          {replacedBy.map((successor) => (
            <RecordLink key={successor.id} to={successor} />
          ))}
        </Notice>
      )}
    </div>
  );
}

function Summary({ record }: { record: HeldRecord; address: Address }): JSX.Element {
  const common = useWords();
  return (
    <div class="workspace">
      <MarcLines text={record.marc} />
      <section class="outcome stack">
        <h2>{common.problems}</h2>
        {record.problems.length === 0 ? (
          <p class="hint">{common.noProblem}</p>
        ) : (
          <Problems problems={record.problems} />
        )}
        <Related title={common.seeAlso} record={record} />
      </section>
    </div>
  );
}

/** A finding of the audit opens the editor with its field ready to change. */
function Edit({
  record,
  address: { field },
}: {
  record: HeldRecord;
  address: Address;
}): JSX.Element {
  const at = fieldsOf(record).findIndex(
    (stored) => stored.field === field && !stored.tag.startsWith("1"),
  );
  const editor = useEditor(record, {
    ...NO_CHANGES,
    base: record,
    edits: field && at >= 0 ? { [at]: field } : {},
  });
  useUnsavedWork(editor.isUnsaved, record.heading?.display);
  useLayoutEffect(() => document.getElementById(`stored-${at}`)?.focus(), []);
  return <EditorView editor={editor} id={record.id} />;
}
