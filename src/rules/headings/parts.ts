import { natureOfFinalStop } from "./abbreviations.js";
import { isSubdivision, type SegmentKind } from "./elements.js";
import { displayHeading, type Heading, type Segment } from "./heading.js";
import { bareText } from "./marks.js";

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

export function partsOf({ segments }: Heading): HeadingParts {
  const titleAt = segments.findIndex(({ kind }) => kind === "TITLE");
  const ofKind = (...kinds: SegmentKind[]): Segment[] =>
    segments.filter(({ kind }) => kinds.includes(kind));
  const values = (kind: SegmentKind): string[] =>
    ofKind(kind).map((segment) => partText([segment], segments));
  const title = segments
    .slice(titleAt)
    .filter((segment) => !isSubdivision(segment) && segment.kind !== "VOLUME");
  return {
    name: partText(ofKind("JURISDICTION", "NAME", "PERSONAL_DETAIL"), segments),
    number: values("NUMBER")[0],
    dates: values("DATE").flatMap(splitList),
    places: values("PLACE").flatMap(splitList),
    subordinateUnits: values("SUBORDINATE_UNIT"),
    title: titleAt < 0 ? undefined : partText(title, segments),
    subdivisions: segments.filter(isSubdivision).map((segment) => ({
      kind: segment.kind.replace("_SUBDIVISION", "") as SubdivisionKind,
      text: bareText(segment),
    })),
  };
}

// Where the rules call for a stop anyway, one of unknown nature is taken for that stop.
function partText(run: readonly Segment[], segments: readonly Segment[]): string {
  const last = run.at(-1);
  if (!last) return "";
  const text = bareText({ kind: last.kind, text: displayHeading({ segments: run }) });
  const next = segments[segments.indexOf(last) + 1];
  const isCalledFor = next?.kind === "SUBORDINATE_UNIT" || next?.kind === "TITLE";
  const endsInThatStop = isCalledFor && text.endsWith(".") && !last.text.endsWith(").");
  return endsInThatStop && natureOfFinalStop(text) === "UNKNOWN" ? text.slice(0, -1) : text;
}

function splitList(text: string): string[] {
  return text
    .split(";")
    .map((item) => item.trim())
    .filter((item) => item !== "");
}
