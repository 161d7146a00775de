import type { JSX } from "preact";
import { useQuery } from "../../common/graphql.js";
import { Name } from "../../common/name.js";
import { CATALOGUING_LANGUAGE, type Doubt } from "../../generated.js";
import type { Parts } from "../parts/heading-fields.js";
import { useDeskWords } from "../words.js";
import { withHeading } from "./draft.js";
import type { Editor } from "./use-editor.js";

const KEYS = {
  NAME: ["body", "bodyAdditions", "bodyUnits", "isGovernment", "name"],
  NUMBER: ["number"],
  DATE: ["dates"],
  PLACE: ["places"],
} as const;

function partOf(part: Doubt["part"], parts: Parts | null | undefined): Partial<Parts> {
  return Object.fromEntries(KEYS[part].map((key) => [key, parts?.[key]]));
}

/** What was guessed from a pasted text, with a button for each way to read it. */
export function Doubts({ editor: { draft, setDraft } }: { editor: Editor }): JSX.Element | null {
  const words = useDeskWords();
  const { guess, heading } = draft;
  if (!guess?.doubts.length || !heading) return null;
  return (
    <ul class="items doubts" aria-label={words.doubts}>
      {guess.doubts.map(({ part, isGuessed, readings }) => {
        const first = partOf(part, guess.parts);
        const options = [
          {
            text: Object.values(first)
              .flat()
              .filter((one) => typeof one === "string" && one)
              .join(". "),
            parts: first,
          },
          ...readings.map(({ text, heading: other }) => ({
            text,
            parts: partOf(part, other.parts),
          })),
        ];
        return (
          <li key={part}>
            <span>{(isGuessed ? words.guessed : words.otherReadings)[part]}</span>
            {readings.length > 0 &&
              options.map(({ text, parts }) => (
                <button
                  key={text}
                  type="button"
                  aria-pressed={JSON.stringify(parts) === JSON.stringify(partOf(part, heading))}
                  onClick={() =>
                    setDraft((latest) =>
                      withHeading(latest, { ...(latest.heading ?? heading), ...parts }),
                    )
                  }
                >
                  <Name text={text} />
                </button>
              ))}
          </li>
        );
      })}
    </ul>
  );
}

export function CataloguingLanguage(): JSX.Element {
  const words = useDeskWords();
  const code = useQuery(CATALOGUING_LANGUAGE, {}).data?.viewer.cataloguingLanguage;
  return <p class="hint">{code && words.cataloguingLanguage(code)}</p>;
}
