import type { DataField } from "../../marc/record.js";
import type { SegmentKind } from "../../rules/fields/elements.js";
import { isSubdivision } from "../../rules/fields/elements.js";
import type { Heading, Segment } from "../../rules/headings/heading.js";
import { displayHeading } from "../../rules/headings/heading.js";
import type { HeadingType } from "../../rules/headings/heading-type.js";
import { typeOfTag } from "../../rules/headings/heading-type.js";
import { displayText } from "../../rules/text/display-text.js";
import type { PrefixedName, Resource } from "./graph.js";

const NAME_CLASSES: Readonly<Record<HeadingType, PrefixedName[]>> = {
  MEETING: ["madsrdf:ConferenceName"],
  CORPORATE_BODY: ["madsrdf:CorporateName"],
  PERSON: ["madsrdf:PersonalName"],
  TITLE: ["madsrdf:Title"],
  EVENT: ["madsrdf:Topic"],
  TOPIC: ["madsrdf:Topic"],
  PERIOD: ["madsrdf:Temporal"],
  PLACE: ["madsrdf:Geographic"],
  GENRE: ["madsrdf:GenreForm"],
  OTHER: [],
};

const SUBDIVISION_CLASSES: Readonly<Partial<Record<SegmentKind, PrefixedName>>> = {
  FORM_SUBDIVISION: "madsrdf:GenreForm",
  GENERAL_SUBDIVISION: "madsrdf:Topic",
  CHRONOLOGICAL_SUBDIVISION: "madsrdf:Temporal",
  GEOGRAPHIC_SUBDIVISION: "madsrdf:Geographic",
};

/** Any other part is a `NameElement`. */
const ELEMENT_CLASSES: Readonly<Partial<Record<SegmentKind, PrefixedName>>> = {
  DATE: "madsrdf:DateNameElement",
  PLACE: "madsrdf:GeographicElement",
  TITLE: "madsrdf:TitleElement",
  PART_NUMBER: "madsrdf:PartNumberElement",
  PART_NAME: "madsrdf:PartNameElement",
  TREATY_DATE: "madsrdf:TemporalElement",
  WORK_DATE: "madsrdf:TemporalElement",
  LANGUAGE: "madsrdf:LanguageElement",
  FORM_SUBHEADING: "madsrdf:GenreFormElement",
  FORM_SUBDIVISION: "madsrdf:GenreFormElement",
  GENERAL_SUBDIVISION: "madsrdf:TopicElement",
  CHRONOLOGICAL_SUBDIVISION: "madsrdf:TemporalElement",
  GEOGRAPHIC_SUBDIVISION: "madsrdf:GeographicElement",
};

export function labelOfName(heading: Pick<Heading, "segments">): string {
  return displayHeading(heading, "--").replace(/ {2,}/g, " ");
}

/** A heading in MADS/RDF: a list of elements, or of components where it has a title or subdivisions. */
export function describeName(heading: Heading, role: "Authority" | "Variant"): Resource {
  return describeSegments(heading.segments, NAME_CLASSES[typeOfTag(heading.field)], role);
}

function describeSegments(
  segments: readonly Segment[],
  classes: readonly PrefixedName[],
  role: "Authority" | "Variant",
): Resource {
  const subdivisions = segments.slice(1).filter(isSubdivision);
  const rest = segments.filter((segment) => !subdivisions.includes(segment));
  const titleAt = rest.findIndex(({ kind }) => kind === "TITLE");
  const named = (types: readonly PrefixedName[], parts: Resource): Resource => ({
    "@type": [`madsrdf:${role}`, ...types],
    [role === "Authority" ? "madsrdf:authoritativeLabel" : "madsrdf:variantLabel"]: [
      labelOfName({ segments }),
    ],
    ...parts,
  });
  const compound = (type: PrefixedName, components: Resource[]): Resource =>
    named([type], { "madsrdf:componentList": [{ "@list": components }] });
  if (subdivisions.length > 0) {
    const aspects = subdivisions.map((one) =>
      describeSegments([one], [SUBDIVISION_CLASSES[one.kind] ?? "madsrdf:Topic"], role),
    );
    return compound("madsrdf:ComplexSubject", [describeSegments(rest, classes, role), ...aspects]);
  }
  if (titleAt > 0)
    return compound("madsrdf:NameTitle", [
      describeSegments(rest.slice(0, titleAt), classes, role),
      describeSegments(rest.slice(titleAt), ["madsrdf:Title"], role),
    ]);
  const elements = segments.map(
    ({ kind, text }): Resource => ({
      "@type": [ELEMENT_CLASSES[kind] ?? "madsrdf:NameElement"],
      "madsrdf:elementValue": [text],
    }),
  );
  return named(classes, { "madsrdf:elementList": [{ "@list": elements }] });
}

/** The field as the Library of Congress writes it in RDF: `1112 $aExpo`. */
export function marcKeyOf({ tag, indicator1, indicator2, subfields }: DataField): string {
  return (
    tag +
    indicator1 +
    indicator2 +
    subfields.map(({ code, value }) => `$${code}${displayText(value)}`).join("")
  );
}
