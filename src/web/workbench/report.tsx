import { diffChars } from "diff";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../common/address.js";
import { useQuery } from "../common/graphql.js";
import { Name } from "../common/name.js";
import { ListSection, Section } from "../common/section.js";
import { Await } from "../common/states.js";
import { TYPING_PAUSE } from "../common/suggestions.js";
import { useWords } from "../common/words.js";
import { FIELD } from "../generated.js";

export interface FormProps {
  readonly values: Address;
  readonly change: (values: Address) => void;
}

export function Report({
  text,
  format,
  title,
  onTake,
}: {
  text: string;
  format: string;
  title: string;
  /** Takes the coded field that is offered for a text without codes. */
  onTake?: (field: string) => void;
}): JSX.Element {
  const words = useWords();
  const variables = text.trim() ? { text, format, language: words.language } : undefined;
  return (
    <div aria-live="polite">
      <Await answer={useQuery(FIELD, variables, TYPING_PAUSE)}>
        {({ field: { field, display, punctuated, suggestion, problems } }) => (
          <>
            <Section title={words.suggestion}>
              {suggestion && onTake && (
                <>
                  <pre class="field">
                    <Name text={suggestion} />
                  </pre>
                  <p class="actions">
                    <button type="button" onClick={() => onTake(suggestion)}>
                      {words.takeSuggestion}
                    </button>
                  </p>
                </>
              )}
            </Section>
            <Section title={words.display}>
              {display && (
                <p class="name displayed">
                  <Name text={display} />
                </p>
              )}
            </Section>
            <Section title={title}>
              {field && punctuated && !(suggestion && onTake) && (
                <Correction from={field} to={punctuated} />
              )}
            </Section>
            <Section title={words.problems}>{problems.length === 0 && words.noProblem}</Section>
            <ListSection
              title={words.problems}
              items={field || !suggestion ? problems : problems.slice(1)}
            >
              {({ severity, path, message }) => (
                <>
                  <b class={severity.toLowerCase()}>{words.severities[severity]}</b>{" "}
                  <code>{path}</code>
                  <span class="message">{message}</span>
                </>
              )}
            </ListSection>
          </>
        )}
      </Await>
    </div>
  );
}

function Correction({ from, to }: { from: string; to: string }): JSX.Element {
  const words = useWords();
  const [outcome, setOutcome] = useState<"copied" | "cannotCopy">();
  useLayoutEffect(() => setOutcome(undefined), [to]);
  // The clipboard is missing altogether on a page that is not served over HTTPS or from localhost.
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(to);
      setOutcome("copied");
    } catch {
      setOutcome("cannotCopy");
    }
  };
  return (
    <>
      <pre class="field">
        {diffChars(from, to).map(({ value, added, removed }, at) =>
          added ? (
            <ins key={at}>{value}</ins>
          ) : removed ? (
            <del key={at}>{value}</del>
          ) : (
            <Name key={at} text={value} />
          ),
        )}
      </pre>
      <p class="actions">
        <button type="button" onClick={copy}>
          {words.copy}
        </button>
        <span class="hint" role="status">
          {outcome ? words[outcome] : from !== to && words.changesKey}
        </span>
      </p>
    </>
  );
}
