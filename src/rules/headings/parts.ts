import { elementsOf, isSubdivision, type SegmentKind } from "../fields/elements.js";
import { entryOf, meetingUnitOf } from "../meeting/naming.js";
import { displayHeading, type Heading, type Segment } from "./heading.js";
import { bareText, withoutRequiredStop } from "./marks.js";

export type SubdivisionKind = "FORM" | "GENERAL" | "CHRONOLOGICAL" | "GEOGRAPHIC";

export interface Subdivision {
  readonly kind: SubdivisionKind;
  readonly text: string;
}

/** A heading's parts by name, without the punctuation between them. */
export interface HeadingParts {
  readonly name: string;
  readonly number: string | undefined;
  readonly dates: readonly string[];
  readonly places: readonly string[];
  readonly subordinateUnits: readonly string[];
  readonly title: string | undefined;
  readonly subdivisions: readonly Subdivision[];
}

export function partsOf(heading: Heading): HeadingParts {
  const { segments } = heading;
  const titleAt = segments.findIndex(({ kind }) => kind === "TITLE");
  const ofKind = (...kinds: SegmentKind[]): Segment[] =>
    segments.filter(({ kind }) => kinds.includes(kind));
  const values = (kind: SegmentKind): string[] =>
    ofKind(kind).map((segment) => partText([segment], heading));
  const title = segments
    .slice(titleAt)
    .filter((segment) => !isSubdivision(segment) && segment.kind !== "VOLUME");
  return {
    name: partText(ofKind("JURISDICTION", "NAME", "PERSONAL_DETAIL"), heading),
    number: values("NUMBER")[0],
    dates: values("DATE").flatMap(splitList),
    places: values("PLACE").flatMap(splitList),
    subordinateUnits: values("SUBORDINATE_UNIT"),
    title: titleAt < 0 ? undefined : partText(title, heading),
    subdivisions: segments.filter(isSubdivision).map((segment) => ({
      kind: segment.kind.replace("_SUBDIVISION", "") as SubdivisionKind,
      text: bareText(segment),
    })),
  };
}

function partText(run: readonly Segment[], { segments, context }: Heading): string {
  const last = run.at(-1);
  if (!last) return "";
  const text = bareText({ kind: last.kind, text: displayHeading({ segments: run }) });
  const next = segments[segments.indexOf(last) + 1];
  const isStopRequired = next
    ? next.kind === "SUBORDINATE_UNIT" || next.kind === "TITLE"
    : context.format === "BIBLIOGRAPHIC";
  return isStopRequired && !/[)）]\.?$/.test(last.text) ? withoutRequiredStop(text) : text;
}

function splitList(text: string): string[] {
  return text
    .split(/[;；؛]/)
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** The name of the meeting itself. Under a body, it runs from the body to the unit that is the meeting. */
export function meetingNameOf(heading: Heading): string {
  const { field, segments } = heading;
  const unitAt = entryOf(field) === "BODY" ? meetingUnitOf(field) : -1;
  if (unitAt <= 0) return partsOf(heading).name;
  const count = elementsOf(field).filter(({ index }) => index <= unitAt).length;
  return partText(segments.slice(0, count), heading);
}
