import type { ComponentChildren, JSX } from "preact";
import { Name } from "../../common/name.js";
import { useWords } from "../../common/words.js";
import { BodyFields, HeadingFields, NameFields, NO_PARTS } from "../parts/heading-fields.js";
import { Group, Rows, Select, TextInput } from "../parts/inputs.js";
import { fieldsOf } from "../saving/record.js";
import { useDeskWords } from "../words.js";
import type { DetailTexts, Draft, NewNote, NewSource } from "./draft.js";
import { DETAIL_NAMES, detailTextsOf, withHeading } from "./draft.js";
import { LinkPicker } from "./link-picker.js";
import { StoredRows } from "./stored-rows.js";
import type { Editor } from "./use-editor.js";

interface FormProps {
  readonly draft: Draft;
  readonly onChange: Editor["setDraft"];
  /** The stored record's id. */
  readonly id: string | undefined;
  readonly problemsAt: (row: string) => ComponentChildren;
}

const DETAIL_TAGS = /^(?:046|368|37[0237]|856)/;
/** The fields that no other part of the form shows. */
const OTHER_TAGS = new RegExp(`^(?![145]|6[678]|${DETAIL_TAGS.source})`);

export function RecordForm({ draft, onChange, id, problemsAt }: FormProps): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const stored = (tags: RegExp, except?: string): JSX.Element => (
    <StoredRows
      draft={draft}
      onChange={(edits) => change({ edits })}
      tags={tags}
      except={except}
      problemsAt={problemsAt}
    />
  );
  const change = (part: Partial<Draft>): void => onChange((latest) => ({ ...latest, ...part }));
  const storedHeading = draft.base?.heading;
  const heading = draft.heading ?? (storedHeading ? storedHeading.parts : NO_PARTS);
  return (
    <>
      <Group title={words.heading}>
        {heading && (
          <HeadingFields
            value={heading}
            onChange={(parts) => onChange((latest) => withHeading(latest, parts))}
            nameLabel={common.parts.name}
          />
        )}
        {stored(/^1/, heading ? storedHeading?.field : undefined)}
        {problemsAt("heading")}
      </Group>
      <Group title={common.variants}>
        {stored(/^4/)}
        <Rows
          items={draft.variants}
          onChange={(variants) => change({ variants })}
          add={{ label: words.addVariant, blank: NO_PARTS }}
        >
          {(variant, onVariant, at) => (
            <>
              <NameFields value={variant} onChange={onVariant} nameLabel={words.variantName} />
              {heading?.body && <BodyFields value={variant} onChange={onVariant} />}
              {problemsAt(`variants ${at}`)}
            </>
          )}
        </Rows>
      </Group>
      <Group title={common.seeAlso}>
        {stored(/^5/)}
        <Rows items={draft.seeAlso} onChange={(seeAlso) => change({ seeAlso })}>
          {(link, onLink, at) => (
            <>
              <div class="columns">
                <p class="name width-4">
                  <Name text={link.display} />
                </p>
                <Select
                  label={words.relation}
                  options={words.relations}
                  value={link.relation}
                  onChange={(relation) => onLink({ ...link, relation })}
                />
              </div>
              {problemsAt(`seeAlso ${at}`)}
            </>
          )}
        </Rows>
        <LinkPicker
          exceptId={id}
          text={draft.linkText ?? ""}
          onText={(linkText) => change({ linkText })}
          onPick={(link) =>
            onChange((latest) => ({ ...latest, seeAlso: [...latest.seeAlso, link], linkText: "" }))
          }
        />
      </Group>
      <Group title={common.aboutMeeting}>
        <DetailFields draft={draft} onChange={(details) => change({ details })} />
        {problemsAt("details")}
        {draft.base && fieldsOf(draft.base).some(({ tag }) => DETAIL_TAGS.test(tag)) && (
          <details>
            <summary>{words.detailFields}</summary>
            <div class="stack tight">{stored(DETAIL_TAGS)}</div>
          </details>
        )}
      </Group>
      <Group title={common.sources}>
        {stored(/^67[05]/)}
        <Rows
          items={draft.sources}
          onChange={(sources) => change({ sources })}
          add={{ label: words.addSource, blank: NO_SOURCE }}
        >
          {(source, onSource, at) => (
            <>
              <SourceFields value={source} onChange={onSource} />
              {problemsAt(`sources ${at}`)}
            </>
          )}
        </Rows>
      </Group>
      <Group title={common.notes}>
        {stored(/^(?!67[05])6[678]/)}
        <Rows<NewNote>
          items={draft.notes}
          onChange={(notes) => change({ notes })}
          add={{ label: words.addNote, blank: { kind: "GENERAL", text: "" } }}
        >
          {(note, onNote, at) => (
            <>
              <div class="columns">
                <TextInput
                  label={words.note}
                  rows={2}
                  value={note.text}
                  onChange={(text) => onNote({ ...note, text })}
                />
                <Select
                  label={words.noteKind}
                  options={words.noteKinds}
                  value={note.kind}
                  onChange={(kind) => onNote({ ...note, kind })}
                />
              </div>
              {problemsAt(`notes ${at}`)}
            </>
          )}
        </Rows>
      </Group>
      <Group title={words.otherFields}>
        {stored(OTHER_TAGS)}
        <Rows
          items={draft.fields}
          onChange={(fields) => change({ fields })}
          add={{ label: words.addField, blank: "" }}
        >
          {(text, onText, at) => (
            <>
              <TextInput label={words.newField} isCode value={text} onChange={onText} />
              {problemsAt(`fields ${at}`)}
            </>
          )}
        </Rows>
      </Group>
    </>
  );
}

function DetailFields({
  draft,
  onChange,
}: {
  draft: Draft;
  onChange: (details: DetailTexts) => void;
}): JSX.Element {
  const words = useDeskWords();
  const texts = { ...detailTextsOf(draft.base?.details), ...draft.details };
  return (
    <div class="columns">
      {DETAIL_NAMES.map((name) => (
        <TextInput
          key={name}
          label={words.details[name]}
          width={2}
          value={texts[name] ?? ""}
          onChange={(text) => onChange({ ...draft.details, [name]: text })}
        />
      ))}
      <p class="hint width-4">{words.detailsHint}</p>
    </div>
  );
}

export const NO_SOURCE: NewSource = { citation: "", information: "", uri: "" };

export function SourceFields({
  value,
  onChange,
}: {
  value: NewSource;
  onChange: (source: NewSource) => void;
}): JSX.Element {
  const words = useDeskWords();
  return (
    <div class="columns">
      {(["citation", "information", "uri"] as const).map((part) => (
        <TextInput
          key={part}
          label={words.source[part]}
          width={part === "citation" ? 4 : 2}
          value={value[part]}
          onChange={(text) => onChange({ ...value, [part]: text })}
        />
      ))}
    </div>
  );
}
