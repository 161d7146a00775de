import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Address, amendAddress } from "../common/address.js";
import { Choice } from "../common/choice.js";
import { useTitle, useWords } from "../common/words.js";
import { FromField } from "./from-field.js";
import { FromParts } from "./from-parts.js";

export function Workbench({ address }: { address: Address }): JSX.Element {
  const words = useWords();
  const [values, setValues] = useState(address);
  const change = (changed: Address): void => setValues((current) => ({ ...current, ...changed }));
  useEffect(() => amendAddress(values), [values]);
  useTitle(words.workbenchTitle);
  const mode = values.workbench === "parts" ? "parts" : "field";
  const Form = mode === "parts" ? FromParts : FromField;
  return (
    <div class="workbench">
      <div class="title">
        <h1>{words.workbenchTitle}</h1>
        <p>{words.workbenchLead}</p>
      </div>
      <Choice
        legend={words.startFrom}
        options={{ field: words.fromField, parts: words.fromParts }}
        value={mode}
        onChange={(workbench) => change({ workbench })}
      />
      <Form values={values} change={change} />
    </div>
  );
}
