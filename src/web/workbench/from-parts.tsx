import type { JSX } from "preact";
import type { Address } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Await } from "../common/states.js";
import { TYPING_PAUSE } from "../common/suggestions.js";
import { useWords } from "../common/words.js";
import { BUILD } from "../generated.js";
import { type FormProps, Report } from "./report.js";

export function FromParts({ values, change }: FormProps): JSX.Element {
  const words = useWords();
  const variables = values.name?.trim() ? { input: inputOf(values) } : undefined;
  return (
    <>
      <form class="parts" onSubmit={(event) => event.preventDefault()}>
        {Object.entries(words.parts).map(([part, label]) => (
          <label key={part} class={`part-${part}`}>
            {label}
            <input
              type="text"
              dir="auto"
              autocomplete="off"
              value={values[part] ?? ""}
              onInput={(event) => change({ [part]: event.currentTarget.value || undefined })}
            />
          </label>
        ))}
        <p class="hint">{words.partsHint}</p>
      </form>
      <Await answer={useQuery(BUILD, variables, TYPING_PAUSE)}>
        {({ buildHeading }) => (
          <Report text={buildHeading.field} format="AUTHORITY" title={words.builtField} />
        )}
      </Await>
    </>
  );
}

function inputOf({
  name,
  body,
  number,
  dates,
  places,
  units,
  title,
  subdivisions,
}: Address): object {
  return {
    name,
    body,
    number,
    dates: dates?.split(";"),
    places: places?.split(";"),
    subordinateUnits: units?.split(";"),
    title,
    subdivisions: subdivisions?.split(";").map((text) => ({ kind: "GENERAL", text })),
  };
}
