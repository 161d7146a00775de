import type { ComponentProps, JSX } from "preact";
import { useQuery } from "../../common/graphql.js";
import { NameBox } from "../../common/name-box.js";
import { TYPING_PAUSE } from "../../common/suggestions.js";
import type { Suggestion } from "../../generated.js";
import { BY_NUMBER } from "../../generated.js";

/** A box for a name, which also suggests the record whose number or id is typed. */
export function RecordBox(props: ComponentProps<typeof NameBox>): JSX.Element {
  const text = props.text.trim();
  const isId = /^au[1-9]\d{0,8}$/.test(text);
  const variables = /\d/.test(text) ? { text, id: text, isId } : undefined;
  const { data, isLoading } = useQuery(BY_NUMBER, variables, TYPING_PAUSE);
  const found = isLoading ? undefined : (data?.byId ?? data?.byNumber);
  const inUse = found?.status === "DELETED" ? found.replacedBy : found ? [found] : [];
  const leading = inUse.flatMap(({ id, heading }): Suggestion | [] =>
    heading
      ? { matched: heading, highlights: [], standsForOthers: false, authority: { id, heading } }
      : [],
  );
  return <NameBox {...props} leading={leading} />;
}

/** A box for picking a record, in which Enter takes the only suggestion. */
export function RecordPicker(props: ComponentProps<typeof NameBox>): JSX.Element {
  const takeOnly = ([only, another]: readonly Suggestion[]): void => {
    if (only && !another) props.onTake(only);
  };
  return <RecordBox {...props} onEnter={takeOnly} />;
}
