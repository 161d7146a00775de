import { ruleTag } from "../../marc/linkage.js";
import type { DataField, Subfield } from "../../marc/record.js";
import { isEquivalentTag, isHeadingTag, mainField } from "../fields/heading-fields.js";
import { type Heading, headingOf } from "../headings/heading.js";
import { punctuateHeading } from "../headings/punctuate.js";
import type { Named } from "./by-name.js";
import type { Numbered } from "./findings.js";

/** The heading to use. Where a record has one for each script or thesaurus, it is that of the name which was found. */
export function authorizedFieldOf({ authority, field }: Named<Numbered>): DataField | undefined {
  return field && (isHeadingTag(field.tag) || isEquivalentTag(field.tag))
    ? field
    : mainField(authority.record);
}

/** A record's heading, followed by the title and subdivisions that it does not cover. */
export function withRest(heading: Heading, rest: readonly Subfield[]): Heading {
  if (rest.length === 0) return heading;
  const own = heading.segments.map(({ code, text }) => ({ code, value: text }));
  const tag = `1${ruleTag(heading.field).slice(1)}`;
  return headingOf(
    punctuateHeading({ ...heading.field, tag, indicator2: " ", subfields: [...own, ...rest] }),
  );
}
