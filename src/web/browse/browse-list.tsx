import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Address, hrefTo } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { isolated } from "../common/name.js";
import { isRestoringScroll } from "../common/scroll.js";
import { Await, EmptyDatabase, Notice } from "../common/states.js";
import { useTitle, useWords } from "../common/words.js";
import { BROWSE, NAMES_OUT_OF_SCOPE } from "../generated.js";
import { Entries, isEmptyList } from "./entries.js";
import { HiddenMeetings, hiddenAmong, isNarrowed, type Scope, ShowAllLink } from "./scope.js";

export function BrowseList({
  address: { from, after, before },
  scope,
}: {
  address: Address;
  scope: Scope;
}): JSX.Element {
  const words = useWords();
  const answer = useQuery(BROWSE, {
    from,
    after,
    before,
    ...scope,
    language: words.language,
  });
  const title = from ? words.listAt(isolated(from)) : words.list;
  useTitle(title);
  // On a small screen, long names before it can push the entry that was asked for out of sight.
  useEffect(() => {
    const entry = document.querySelector(".match, .gap");
    if (entry && !isRestoringScroll() && entry.getBoundingClientRect().bottom > innerHeight)
      entry.scrollIntoView({ block: "nearest" });
  }, [answer.data]);
  return (
    <>
      <h1 class="caption">{title}</h1>
      <Await answer={answer}>
        {({ browse }) => {
          if (!isEmptyList(browse))
            return (
              <Entries page={browse} from={from} isCurrent={!answer.isLoading}>
                {from && <OtherWays text={from} scope={scope} />}
              </Entries>
            );
          return isNarrowed(scope) ? (
            <Notice>
              <p>{words.noneInScope}</p>
              <ShowAllLink />
            </Notice>
          ) : (
            <EmptyDatabase />
          );
        }}
      </Await>
    </>
  );
}

function OtherWays({ text, scope }: { text: string; scope: Scope }): JSX.Element {
  const words = useWords();
  const { data, isLoading } = useQuery(
    NAMES_OUT_OF_SCOPE,
    isNarrowed(scope) ? { prefix: text, ...scope } : undefined,
  );
  return (
    <>
      <a href={hrefTo({ search: text })}>{words.tryKeywords}</a>
      {data && !isLoading && <HiddenMeetings matches={hiddenAmong(data.best, data.shown)} />}
    </>
  );
}
