import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { NameBox } from "../common/name-box.js";
import { Await } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import { FIND } from "../generated.js";
import { deskHref } from "./leaving.js";
import { RecordLink } from "./parts/inputs.js";
import { useDeskWords } from "./words.js";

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
        <NameBox
          id="find"
          label={words.findLabel}
          text={text}
          onText={setText}
          onTake={({ authority }) => location.assign(deskHref({ meeting: authority.id }))}
        >
          <button type="submit" class="primary">
            {common.searchButton}
          </button>
        </NameBox>
      </form>
      <Await answer={answer}>
        {({ search: { nodes } }) =>
          nodes.length === 0 ? (
            <p role="status">{common.noResult(find)}</p>
          ) : (
            <ul class="items">
              {nodes.map(({ authority }) => (
                <li key={authority.id}>
                  <RecordLink to={authority} />
                </li>
              ))}
            </ul>
          )
        }
      </Await>
      <p class="links">
        <a href={deskHref({ view: "new", text: find || undefined })}>{words.createOne}</a>
        <a href={deskHref({ view: "audit" })}>{words.workOnAudit}</a>
      </p>
    </section>
  );
}
