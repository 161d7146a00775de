import type { DataField } from "../../marc/record.js";
import { subfieldValue } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { buildField } from "../headings/building/build.js";
import type { HeadingInput } from "../headings/building/input.js";
import { displayHeading, headingOf } from "../headings/heading.js";
import { matchKey } from "../headings/keys.js";
import { entryOf, meetingUnitOf, namesMeeting } from "../meeting/naming.js";

/**
 * Builds a heading for a record whose own heading is `own`. Where that is entered under a body, so is
 * a name that starts with the same body, even if the input has the body as its `name`.
 */
export function buildBeside(own: DataField | undefined, input: HeadingInput): DataField {
  if (!own || entryOf(own) !== "BODY") return buildField(input);
  const isOwnBody = (name: string): boolean =>
    matchKey(name) === matchKey(subfieldValue(own, "a") ?? "");
  if (input.body == null && !(isOwnBody(input.name) && hasUnits(input))) return buildField(input);
  const field = buildField(input, input.body == null ? "BODY" : undefined);
  const saysKindOfName = input.isGovernment != null || input.isInverted != null;
  return saysKindOfName || !isOwnBody(input.body ?? input.name)
    ? field
    : { ...field, indicator1: own.indicator1 };
}

/**
 * Builds the heading that takes the place of `former`. One that was entered under a body stays so,
 * unless the input's `body` is blank, and a name alone is then that of the body's meeting.
 */
export function buildInPlaceOf(former: DataField | undefined, input: HeadingInput): DataField {
  if (!former || entryOf(former) !== "BODY" || input.body != null || input.jurisdiction?.trim())
    return buildBeside(former, input);
  const ofBody = elementsOf(former).filter(({ index }) => index < meetingUnitOf(former));
  const { indicator1 } = former;
  if (ofBody.length === 0 || (hasUnits(input) && !isMeetingOfBody(input.name)))
    return { ...buildField(input, "BODY"), indicator1 };
  const start = `${displayHeading(headingOf(former, undefined, ofBody)).replace(/\.$/, "")}. `;
  const name = input.name.startsWith(start) ? input.name.slice(start.length) : input.name;
  const field = buildField({ ...input, body: "A body", name });
  const body = ofBody.map(({ code, text }) => ({ code, value: text }));
  return { ...field, indicator1, subfields: [...body, ...field.subfields.slice(1)] };
}

function hasUnits({ subordinateUnits, units }: HeadingInput): boolean {
  return Boolean(subordinateUnits?.length || units?.length);
}

function isMeetingOfBody(name: string): boolean {
  return namesMeeting(buildField({ body: "A body", name }));
}
