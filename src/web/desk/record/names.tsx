import type { JSX } from "preact";
import { useWords } from "../../common/words.js";
import type { HeldRecord, Named } from "../../generated.js";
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
import { Group, RecordLink, Rows } from "../parts/inputs.js";
import { Difference, MarcLines } from "../parts/marc.js";
import { RecordPicker } from "../parts/record-box.js";
import { useBasis } from "../saving/basis.js";
import { useChange } from "../saving/change.js";
import { DraftForm } from "../saving/draft-form.js";
import { useKept } from "../saving/drafts.js";
import { OutcomePanel } from "../saving/outcome.js";
import { useDeskWords } from "../words.js";

export function Rename({ record }: { record: HeldRecord }): JSX.Element {
  const [common, words] = [useWords(), useDeskWords()];
  const [heading, setHeading] = useKept<Parts | null>("heading", null);
  const basis = useBasis(record);
  const target = { id: record.id, expectedVersion: basis.version, ...basis.merging };
  const change = useChange(
    "Update",
    heading ? { ...target, heading: filledIn(heading) } : undefined,
  );
  useUnsavedWork(heading !== null && !change.isVoid, record.heading?.display);
  const parts = heading ?? (record.heading ? record.heading.parts : NO_PARTS);
  if (!parts) return <p>{words.tooManyParts}</p>;
  return (
    <div class="workspace">
      <DraftForm change={change}>
        <p>{words.renameLead}</p>
        <Group title={words.heading}>
          <HeadingFields value={parts} onChange={setHeading} nameLabel={common.parts.name} />
        </Group>
      </DraftForm>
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
  const [headings, setHeadings] = useKept<readonly Parts[]>("headings", [blank]);
  const [existing, setExisting] = useKept<readonly Named[]>("existing", []);
  const [sought, setSought] = useKept("sought", "");
  const [source, setSource] = useKept("source", NO_SOURCE);
  const basis = useBasis(record);
  const newHeadings = headings.filter(hasText).map(filledIn);
  const { uri, ...cited } = source;
  const sources = Object.values(source).some(Boolean) ? [{ ...cited, uris: [uri] }] : [];
  const successorIds = existing.map(({ id }) => id);
  const count = newHeadings.length + successorIds.length;
  const target = { id: record.id, expectedVersion: basis.version };
  const input = count > 0 ? { ...target, newHeadings, successorIds, sources } : undefined;
  const isSeeking = sought.trim() !== "";
  const change = useChange("ChangeName", input, isSeeking);
  useUnsavedWork(count + sources.length > 0 || isSeeking, record.heading?.display);
  return (
    <div class="workspace">
      <DraftForm change={change}>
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
        <Group title={words.laterRecords}>
          <Rows items={existing} onChange={setExisting}>
            {(later) => (
              <p>
                <RecordLink to={later} />
              </p>
            )}
          </Rows>
          <div>
            <RecordPicker
              id="later"
              label={words.laterRecord}
              text={sought}
              exceptId={record.id}
              onText={setSought}
              onTake={({ authority }) => {
                setSought("");
                if (!successorIds.includes(authority.id)) setExisting([...existing, authority]);
              }}
            />
          </div>
        </Group>
        <Group title={common.sources}>
          <SourceFields value={source} onChange={setSource} />
        </Group>
      </DraftForm>
      <OutcomePanel
        change={change}
        saveLabel={count > 1 ? words.recordSplit : words.recordChange}
        idle={words.startTyping}
        basis={basis}
        hindrance={isSeeking && <p>{words.looseSuccessor}</p>}
      >
        {({ difference, successors }) => (
          <>
            <h3>{words.thisRecord}</h3>
            <Difference changes={difference} />
            {successors.map(({ id, marc }) => (
              <div key={id} class="stack">
                <h3>{successorIds.includes(id) ? words.existingRecord : words.newRecord}</h3>
                <MarcLines text={marc.replace(/^=(?:LDR|00).*/gm, "")} />
              </div>
            ))}
          </>
        )}
      </OutcomePanel>
    </div>
  );
}
