import { partnersOf } from "../../marc/linkage.js";
import { type DataField, dataFields } from "../../marc/record.js";
import {
  type Element,
  elementsOf,
  isParenthesized,
  isSubdivision,
  type SegmentKind,
} from "../fields/elements.js";
import { type FieldContext, omitsPunctuation, STANDALONE_FIELD } from "../fields/field-context.js";
import { displayText } from "../text/display-text.js";
import { bareText, withoutSeparator, withStop } from "./marks.js";
import { followsAStop, hasPunctuation, supplyPunctuation } from "./supply-punctuation.js";

export interface Segment {
  readonly kind: SegmentKind;
  readonly code: string;
  /** As displayed, punctuation included. */
  readonly text: string;
}

export interface Heading {
  readonly field: DataField;
  readonly context: FieldContext;
  readonly segments: readonly Segment[];
}

/** Reads any heading or tracing, of a meeting or not. */
export function headingOf(
  field: DataField,
  context: FieldContext = STANDALONE_FIELD,
  all: readonly Element[] = elementsOf(field, context.format),
): Heading {
  const elements: Element[] = [];
  for (const element of withoutRelators(all)) {
    const text = displayText(element.text);
    if (text !== "") elements.push(text === element.text ? element : { ...element, text });
  }
  const isPunctuated = !omitsPunctuation(context) && hasPunctuation(elements);
  const segments = isPunctuated ? elements : supplyPunctuation(elements.map(withoutStrayMarks));
  return { field, context, segments: segments as Segment[] };
}

/** The same heading in other scripts (880, or a further 1XX), or the heading that an 880 stands for. */
export function otherScriptsOf({ field, context }: Heading): Heading[] {
  const { record } = context;
  if (!record) return [];
  const headings =
    field.tag[0] === "1" && context.format === "AUTHORITY" ? dataFields(record, field.tag) : [];
  const partners = [...partnersOf(field, record), ...headings.filter((other) => other !== field)];
  return partners.map((partner) => headingOf(partner, context));
}

export function displayHeading({ segments }: Pick<Heading, "segments">, dash = "-"): string {
  let display = "";
  for (const segment of segments) {
    if (display !== "") display += isSubdivision(segment) ? dash : " ";
    display += segment.text;
  }
  return display;
}

/** Stands for the dash in a display that is stored. No displayed text has a control character. */
export const ANY_DASH = "\x1f";

export function withDash(display: string, dash: string): string {
  return display.includes(ANY_DASH) ? display.split(ANY_DASH).join(dash) : display;
}

// A record that says it omits punctuation may have some all the same. It must not be doubled.
function withoutStrayMarks(element: Element): Element {
  const text = isParenthesized(element) ? bareText(element) : withoutSeparator(element.text);
  return { ...element, text: text || element.text };
}

// A relator takes the comma that introduced it along, and leaves behind the stop that ended it.
function withoutRelators(elements: readonly Element[]): readonly Element[] {
  if (elements.every(({ kind }) => kind !== "RELATOR")) return elements;
  const kept: Element[] = [];
  for (const [at, element] of elements.entries()) {
    if (element.kind !== "RELATOR") {
      kept.push(element);
      continue;
    }
    const previous = kept.pop();
    if (!previous) continue;
    const next = elements[at + 1];
    const text = withoutSeparator(previous.text);
    const leavesStop = next && followsAStop(next, element) && element.text.endsWith(".");
    kept.push({ ...previous, text: leavesStop ? withStop(text) : text });
  }
  return kept;
}
