import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Entries, isEmptyList } from "../browse/entries.js";
import type { Address } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Await } from "../common/states.js";
import { useWords } from "../common/words.js";
import { BROWSE } from "../generated.js";
import { attributeOf, Panel, type Settings } from "./element.js";

export function BrowseElement(settings: Settings): JSX.Element {
  const { host, scope, language } = settings;
  const words = useWords();
  const from = attributeOf(host, "from");
  const [{ after, before }, setAddress] = useState<Address>({});
  const answer = useQuery(BROWSE, { from, after, before, ...scope, language });
  return (
    <Panel settings={settings} onTurn={setAddress}>
      <Await answer={answer}>
        {({ browse }) =>
          isEmptyList(browse) ? (
            <p>{words.emptyTitle}</p>
          ) : (
            <Entries page={browse} from={from} isCurrent={!answer.isLoading} />
          )
        }
      </Await>
    </Panel>
  );
}
