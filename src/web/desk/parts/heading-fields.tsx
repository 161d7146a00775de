import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useWords } from "../../common/words.js";
import { useDeskWords } from "../words.js";
import { Rows, TextInput } from "./inputs.js";

interface Qualified {
  readonly name: string;
  readonly additions?: readonly string[];
  readonly number?: string | null;
  readonly dates?: readonly string[];
  readonly places?: readonly string[];
}

/** A `HeadingInput`. The parts that no box shows are carried along as they came. */
export interface Parts extends Qualified {
  readonly body?: string | null;
  readonly bodyAdditions?: readonly string[];
  readonly bodyUnits?: readonly string[];
  readonly isGovernment?: boolean;
  readonly units?: readonly Qualified[];
  readonly title?: string | null;
  readonly style?: string;
  readonly qualifierMarks?: string | null;
}

export const NO_PARTS: Parts = { name: "" };

/** An empty name under the same body as this heading, if it is under one. */
export function underBodyOf(parts: Parts | null | undefined): Parts {
  if (!parts?.body) return NO_PARTS;
  const { body, bodyAdditions, bodyUnits, isGovernment } = parts;
  return { name: "", body, bodyAdditions, bodyUnits, isGovernment };
}

/** For a heading that goes into another record, which has a style of its own. */
export function inAnyStyle({ style, qualifierMarks: _, ...parts }: Parts): Parts {
  return style === "PRE_AACR2" ? { ...parts, style } : parts;
}

/** A row that was added and never filled in is no part of the heading. */
export function filledIn(parts: Parts): Parts {
  const withUnits = parts.units ? { ...parts, units: parts.units.filter(hasText) } : parts;
  return parts.body?.trim()
    ? withUnits
    : { ...withUnits, bodyAdditions: undefined, bodyUnits: undefined, isGovernment: undefined };
}

export function hasText({ name, number, dates = [], places = [] }: Qualified): boolean {
  return [name, number, ...dates, ...places].some((text) => text?.trim());
}

interface FieldsProps<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly nameLabel: string;
}

export function NameFields<Value extends Qualified>({
  value,
  onChange,
  nameLabel,
}: FieldsProps<Value>): JSX.Element {
  const { parts } = useWords();
  // The spaces around a semicolon stay as typed, so that the box does not change under the cursor.
  const listOf = (part: "dates" | "places", width: 1 | 2): JSX.Element => (
    <TextInput
      label={parts[part]}
      width={width}
      value={value[part]?.join(";") ?? ""}
      onChange={(text) => onChange({ ...value, [part]: text.split(";") })}
    />
  );
  return (
    <div class="columns">
      <TextInput
        label={nameLabel}
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      <TextInput
        label={parts.number}
        width={1}
        value={value.number ?? ""}
        onChange={(number) => onChange({ ...value, number })}
      />
      {listOf("dates", 1)}
      {listOf("places", 2)}
    </div>
  );
}

export function HeadingFields({ value, onChange, nameLabel }: FieldsProps<Parts>): JSX.Element {
  const [{ parts }, words] = [useWords(), useDeskWords()];
  const [hasMore] = useState(
    Boolean(value.title || value.units?.length || value.additions?.length),
  );
  return (
    <>
      <NameFields value={value} onChange={onChange} nameLabel={nameLabel} />
      <BodyFields value={value} onChange={onChange} />
      <details open={hasMore || undefined}>
        <summary>{words.moreParts}</summary>
        <div class="stack">
          <div class="columns">
            <TextInput
              label={words.addition}
              width={2}
              value={value.additions?.join(";") ?? ""}
              onChange={(text) => onChange({ ...value, additions: text.split(";") })}
            />
            <TextInput
              label={parts.title}
              width={2}
              value={value.title ?? ""}
              onChange={(title) => onChange({ ...value, title })}
            />
          </div>
          <Rows
            items={value.units ?? []}
            onChange={(units) => onChange({ ...value, units })}
            add={{ label: words.addUnit, blank: NO_PARTS }}
          >
            {(unit, change) => (
              <NameFields value={unit} onChange={change} nameLabel={parts.units} />
            )}
          </Rows>
        </div>
      </details>
    </>
  );
}

/** For a meeting that has no name of its own, such as a society's annual conference. */
export function BodyFields({
  value,
  onChange,
}: Omit<FieldsProps<Parts>, "nameLabel">): JSX.Element {
  const [{ parts }, words] = [useWords(), useDeskWords()];
  const [hasBody] = useState(Boolean(value.body));
  const [hasAdditions] = useState(Boolean(value.bodyAdditions?.length));
  return (
    <details open={hasBody || undefined}>
      <summary>{words.underBody}</summary>
      <div class="stack">
        <div class="columns">
          <TextInput
            label={parts.body}
            width={2}
            value={value.body ?? ""}
            onChange={(body) => onChange({ ...value, body })}
          />
          {hasAdditions && (
            <TextInput
              label={words.addition}
              width={2}
              value={value.bodyAdditions?.join(";") ?? ""}
              onChange={(text) => onChange({ ...value, bodyAdditions: text.split(";") })}
            />
          )}
          <TextInput
            label={words.bodyUnits}
            width={2}
            value={value.bodyUnits?.join(";") ?? ""}
            onChange={(text) => onChange({ ...value, bodyUnits: text.split(";") })}
          />
        </div>
        <label class="tick">
          <input
            type="checkbox"
            checked={value.isGovernment ?? false}
            onChange={(event) => onChange({ ...value, isGovernment: event.currentTarget.checked })}
          />
          {words.isGovernment}
        </label>
      </div>
    </details>
  );
}
