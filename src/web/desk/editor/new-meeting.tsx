import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Address } from "../../common/address.js";
import { request } from "../../common/graphql.js";
import { useTitle } from "../../common/words.js";
import { MISSING_RECORD, PROPOSE, SAVE_CREATE, SERIES } from "../../generated.js";
import { useUnsavedWork } from "../leaving.js";
import { inAnyStyle, NO_PARTS } from "../parts/heading-fields.js";
import { TextInput } from "../parts/inputs.js";
import { linesOf } from "../parts/marc.js";
import { useKept } from "../saving/drafts.js";
import { fetchRecord, fieldsOf } from "../saving/record.js";
import { useDeskWords } from "../words.js";
import type { Draft } from "./draft.js";
import { NO_CHANGES } from "./draft.js";
import { EditorView } from "./editor.js";
import { NO_SOURCE } from "./form.js";
import { linkTo } from "./link-picker.js";
import { useEditor } from "./use-editor.js";

/** A line with a tag and then its first code, a leader or a heading as OCLC shows them, MARCXML, or MARC-in-JSON. */
const SIGNS_OF_MARC = [
  /^\s*=?\d{3}[\s\d#_\\]{1,8}(?:\$\$?|[‡ǂ|]|_)[a-z\d]/m,
  /^\s*\d{3}\s.*[‡ǂ][a-z\d]/m,
  /^\s*=?(?:LDR\s|[14]1[01]\s+[012][ _#]\s)/m,
  /<(?:\w+:)?datafield\b|"subfields"\s*:/,
];
const MAX_TEXT = 10_000;
const MAX_CITATION = 500;

async function draftFromText(text: string): Promise<Draft | undefined> {
  if (SIGNS_OF_MARC.some((sign) => sign.test(text))) return { ...NO_CHANGES, marc: text };
  const { proposal } = await request(PROPOSE, {
    text: text.slice(0, MAX_TEXT),
  });
  if (!proposal) return undefined;
  const {
    heading: { display, parts },
    acronym,
  } = proposal;
  const citation = linesOf(text)
    .map((line) => line.trim())
    .join(" ");
  const isCitation =
    citation !== display &&
    !citation.startsWith(`${parts?.name} (`) &&
    citation.length <= MAX_CITATION;
  return {
    ...NO_CHANGES,
    heading: inAnyStyle(parts ?? { name: display }),
    variants: acronym
      ? [
          {
            name: acronym,
            number: parts?.number,
            dates: parts?.dates,
            places: parts?.places,
            followsHeading: true,
          },
        ]
      : [],
    sources: isCitation ? [{ ...NO_SOURCE, citation }] : [],
  };
}

/** The next meeting has the last one's kind, subjects, bodies and languages, and a link to its series. */
async function draftAfter(id: string): Promise<Draft | undefined> {
  const { authority } = await request(SERIES, { id });
  if (!authority) return undefined;
  const { occurrences, nextHeading, heading } = authority;
  const last = await fetchRecord(occurrences.at(-1)?.id ?? id);
  const isSeries = !authority.series && !occurrences.some((one) => one.id === id);
  // A plain see-also makes another record the series only for want of a better one.
  const isSurelyInSeries =
    authority.series?.heading?.parts?.name === heading?.parts?.name ||
    authority.seeAlso.some(({ relation }) => relation === "BROADER");
  const series = isSeries ? authority : isSurelyInSeries && authority.series;
  return {
    ...NO_CHANGES,
    heading: nextHeading?.parts ?? heading?.parts ?? NO_PARTS,
    seeAlso: series ? [linkTo(series, "BROADER")] : [],
    fields: fieldsOf(last).flatMap(({ tag, field }) =>
      /^(?:368|37[237])$/.test(tag) && !field.includes("$6") ? field : [],
    ),
  };
}

/** The record that a finding of the audit lacks, in the form unless it has a fault. */
async function draftForFinding(id: string): Promise<Draft | undefined> {
  const marc = (await request(MISSING_RECORD, { id })).finding?.missingRecord;
  if (!marc) return undefined;
  const { outcome } = await request(SAVE_CREATE, { input: { marc, dryRun: true }, language: "EN" });
  return { ...NO_CHANGES, marc, base: outcome.authority ?? undefined };
}

export function NewMeeting({
  address: { text = "", after, finding },
}: {
  address: Address;
}): JSX.Element {
  const words = useDeskWords();
  const editor = useEditor(undefined, NO_CHANGES);
  const [pasted, setPasted] = useKept("pasted", text);
  const [fault, setFault] = useState<string>();
  /** The draft that the last paste made. Once it has been changed by hand, a paste no longer replaces it unasked. */
  const made = useRef(NO_CHANGES);
  const latest = useRef(0);
  useTitle(words.pages.new);

  const start = (drafting: Promise<Draft | undefined>): void => {
    const turn = ++latest.current;
    drafting.then(
      (draft) => {
        if (turn !== latest.current) return;
        setFault(draft ? undefined : finding ? words.findingGone : words.noName);
        made.current = draft ?? made.current;
        if (draft) editor.restart(draft);
      },
      () => setFault(words.unreachable),
    );
  };
  const isHandMade = editor.draft !== made.current;
  const caption = editor.draft.heading?.name || editor.change.outcome?.authority?.heading?.display;
  useUnsavedWork((isHandMade && editor.isUnsaved) || pasted.trim() !== text.trim(), caption);
  useLayoutEffect(() => {
    if (isHandMade) return;
    if (after) start(draftAfter(after));
    else if (finding) start(draftForFinding(finding));
    else document.getElementById("paste")?.focus();
  }, []);
  useEffect(() => {
    if (!pasted.trim() || isHandMade) return;
    const timer = setTimeout(() => start(draftFromText(pasted)), 150);
    return () => {
      clearTimeout(timer);
    };
  }, [pasted]);
  useLayoutEffect(() => {
    if (isHandMade) latest.current++;
  }, [editor.draft]);

  return (
    <>
      <h1 class="page-title">{after ? words.nextMeeting : words.pages.new}</h1>
      <EditorView editor={editor}>
        {!after && !finding && (
          <TextInput
            id="paste"
            label={words.pasteLabel}
            rows={3}
            value={pasted}
            onChange={setPasted}
          />
        )}
        {isHandMade && pasted.trim() && (
          <p>
            <button type="button" onClick={() => start(draftFromText(pasted))}>
              {words.readAgain}
            </button>
          </p>
        )}
        {fault && <p role="alert">{fault}</p>}
      </EditorView>
    </>
  );
}
