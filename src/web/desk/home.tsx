import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Name } from "../common/name.js";
import { Await } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import { FIND } from "../generated.js";
import { deskHref } from "./leaving.js";
import { RecordLink } from "./parts/inputs.js";
import { RecordBox } from "./parts/record-box.js";
import { type KeptDraft, listDrafts, removeDraft } from "./saving/drafts.js";
import { useDeskWords, useTimeText } from "./words.js";

export function Home({ address: { find = "" } }: { address: Address }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const [text, setText] = useState(find);
  const answer = useQuery(FIND, find ? { text: find } : undefined);
  useTitle(words.tagline);
  useLayoutEffect(() => document.getElementById("find")?.focus(), []);
  return (
    <section class="narrow stack">
      <h1 class="page-title">{words.findTitle}</h1>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          location.assign(deskHref({ find: text.trim() || undefined }));
        }}
      >
        <RecordBox
          id="find"
          label={words.findLabel}
          text={text}
          onText={setText}
          onTake={({ authority }) => location.assign(deskHref({ meeting: authority.id }))}
        >
          <button type="submit" class="primary">
            {common.searchButton}
          </button>
        </RecordBox>
      </form>
      <Await answer={answer}>
        {({ search: { nodes }, deleted }) => (
          <div class="stack">
            {nodes.length === 0 ? (
              <p role="status">{common.noResult(find)}</p>
            ) : (
              <ul class="items">
                {nodes.map(({ authority }) => (
                  <li key={authority.id}>
                    <RecordLink to={authority} />
                  </li>
                ))}
              </ul>
            )}
            {deleted?.[0] && <h2>{words.deletedRecords}</h2>}
            {deleted?.[0] && (
              <ul class="items">
                {deleted.map((record) => (
                  <li key={record.id}>
                    <RecordLink to={record} />{" "}
                    <span class="hint">
                      {record.controlNumber} ·{" "}
                      {words.changeKinds[record.replacedBy.length > 0 ? "MERGED" : "DELETED"]}
                    </span>
                  </li>
                ))}
              </ul>
            )}
          </div>
        )}
      </Await>
      <p class="links">
        <a href={deskHref({ view: "new", text: find || undefined })}>{words.createOne}</a>
        <a href={deskHref({ view: "audit" })}>{words.workOnAudit}</a>
      </p>
      {!find && <Drafts />}
    </section>
  );
}

function Drafts(): JSX.Element | null {
  const [words, timeText] = [useDeskWords(), useTimeText()];
  const [drafts, setDrafts] = useState(listDrafts);
  const views: Readonly<Record<string, string>> = { ...words.views, ...words.pages };
  const discard = (draft: KeptDraft): void => {
    removeDraft(draft);
    setDrafts(listDrafts());
    document.getElementById("find")?.focus();
  };
  if (drafts.length === 0) return null;
  return (
    <>
      <h2>{words.drafts}</h2>
      <ul class="items">
        {drafts.map((draft) => (
          <li key={draft.key} class="links">
            <a class="name" href={deskHref({ ...draft.address, draft: draft.key })}>
              <Name text={draft.caption || words.pages.new} />
            </a>
            <span class="hint">
              {views[draft.address.view ?? ""]} · {timeText(draft.keptAt)}
            </span>
            <button type="button" class="link" onClick={() => discard(draft)}>
              {words.discardDraft}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
