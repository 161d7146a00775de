import type { JSX } from "preact";
import { Choice } from "../common/choice.js";
import { useWords } from "../common/words.js";
import { type FormProps, Report } from "./report.js";

const EXAMPLE = "111 2_ ‡a Glacier Games. ‡n (5th ‡d 1964: ‡c Tromsø, Norway) ‡e Jury.";

export function FromField({ values: { field = "", format = "" }, change }: FormProps): JSX.Element {
  const words = useWords();
  const known = Object.hasOwn(words.formats, format)
    ? (format as keyof typeof words.formats)
    : "AUTHORITY";
  return (
    <>
      <form onSubmit={(event) => event.preventDefault()}>
        <label for="field">{words.fieldLabel}</label>
        <textarea
          id="field"
          rows={3}
          spellcheck={false}
          aria-describedby="hint"
          value={field}
          onInput={(event) => change({ field: event.currentTarget.value })}
        />
        <p class="hint">
          <span id="hint">{words.fieldHint}</span>{" "}
          <button
            type="button"
            class="link"
            onClick={() => change({ field: EXAMPLE, format: undefined })}
          >
            {words.example}
          </button>
        </p>
        <Choice
          legend={words.recordKind}
          options={words.formats}
          value={known}
          onChange={(chosen) => change({ format: chosen })}
        />
      </form>
      <Report
        text={field}
        format={known}
        title={words.correctedField}
        onTake={(coded) => {
          change({ field: coded });
          document.getElementById("field")?.focus();
        }}
      />
    </>
  );
}
