import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWords } from "../../common/words.js";
import type { HeldRecord } from "../../generated.js";
import { mergeParts } from "../editor/catching-up.js";
import { NO_SOURCE, SourceFields } from "../editor/form.js";
import { useUnsavedWork } from "../leaving.js";
import type { Parts } from "../parts/heading-fields.js";
import {
  BodyFields,
  filledIn,
  HeadingFields,
  hasText,
  NameFields,
  NO_PARTS,
  underBodyOf,
} from "../parts/heading-fields.js";
import { Group, Rows } from "../parts/inputs.js";
import { Difference, MarcLines } from "../parts/marc.js";
import { useChange } from "../saving/change.js";
import { OutcomePanel } from "../saving/outcome.js";
import { useBasis } from "../saving/record.js";
import { useDeskWords } from "../words.js";

export function Rename({ record }: { record: HeldRecord }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const [heading, setHeading] = useState<Parts>();
  const basis = useBasis(record, (older, newer) =>
    setHeading((typed) => typed && mergeParts(older.heading?.parts, typed, newer.heading?.parts)),
  );
  const change = useChange(
    "Update",
    heading && { id: record.id, expectedVersion: basis.version, heading: filledIn(heading) },
  );
  useUnsavedWork(heading !== undefined);
  const parts = heading ?? (record.heading ? record.heading.parts : NO_PARTS);
  if (!parts) return <p>{words.tooManyParts}</p>;
  return (
    <div class="workspace">
      <form
        class="stack"
        inert={change.state !== "IDLE"}
        onSubmit={(event) => event.preventDefault()}
      >
        <p>{words.renameLead}</p>
        <Group title={words.heading}>
          <HeadingFields value={parts} onChange={setHeading} nameLabel={common.parts.name} />
        </Group>
      </form>
      <OutcomePanel
        change={change}
        saveLabel={words.views.rename}
        idle={words.startTyping}
        basis={basis}
      />
    </div>
  );
}

export function ChangeOfName({ record }: { record: HeldRecord }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const blank = underBodyOf(record.heading?.parts);
  const [headings, setHeadings] = useState<readonly Parts[]>([blank]);
  const [source, setSource] = useState(NO_SOURCE);
  const basis = useBasis(record);
  const newHeadings = headings.filter(hasText).map(filledIn);
  const { uri, ...cited } = source;
  const sources = Object.values(source).some(Boolean) ? [{ ...cited, uris: [uri] }] : [];
  const input =
    newHeadings.length > 0
      ? { id: record.id, expectedVersion: basis.version, newHeadings, sources }
      : undefined;
  const change = useChange("ChangeName", input);
  useUnsavedWork(newHeadings.length + sources.length > 0);
  return (
    <div class="workspace">
      <form
        class="stack"
        inert={change.state !== "IDLE"}
        onSubmit={(event) => event.preventDefault()}
      >
        <p>{words.changeNameLead}</p>
        <Group title={words.laterNames}>
          <Rows items={headings} onChange={setHeadings} add={{ label: words.addSuccessor, blank }}>
            {(heading, onHeading) => (
              <>
                <NameFields value={heading} onChange={onHeading} nameLabel={words.laterName} />
                <BodyFields value={heading} onChange={onHeading} />
              </>
            )}
          </Rows>
        </Group>
        <Group title={common.sources}>
          <SourceFields value={source} onChange={setSource} />
        </Group>
      </form>
      <OutcomePanel
        change={change}
        saveLabel={newHeadings.length > 1 ? words.recordSplit : words.recordChange}
        idle={words.startTyping}
        basis={basis}
      >
        {({ difference, successors }) => (
          <>
            <h3>{words.thisRecord}</h3>
            <Difference changes={difference} />
            {successors.map(({ id, marc }) => (
              <div key={id} class="stack">
                <h3>{words.newRecord}</h3>
                <MarcLines text={marc.replace(/^=(?:LDR|00).*/gm, "")} />
              </div>
            ))}
          </>
        )}
      </OutcomePanel>
    </div>
  );
}
