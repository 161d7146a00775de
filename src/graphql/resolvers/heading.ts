import { formatField } from "../../marc/field-text.js";
import { displayOf } from "../../operations/authorities/listed-names.js";
import { elementsOf } from "../../rules/fields/elements.js";
import { inputOf } from "../../rules/headings/building/take-apart.js";
import { otherScriptsOf } from "../../rules/headings/heading.js";
import { typeOfHeading } from "../../rules/headings/heading-type.js";
import { partsOf } from "../../rules/headings/parts.js";
import { meetingIn } from "../../rules/meeting/meeting.js";
import type { Resolvers } from "../generated.js";
import { withField } from "../on-demand.js";

export const headingResolvers: Resolvers = {
  Heading: {
    display: (heading, { dash }) => displayOf(heading, dash),
    field: withField(({ field }) => formatField(field)),
    segments: withField(({ segments }) => segments),
    otherScripts: withField(otherScriptsOf),
    type: withField(({ field }) => typeOfHeading(field)),
    parts: withField(inputOf),
    name: withField((heading) => partsOf(heading).name),
    number: withField((heading) => partsOf(heading).number),
    numberValue: withField(
      ({ field, context }) => meetingIn(elementsOf(field, context.format)).number,
    ),
    dates: withField((heading) => partsOf(heading).dates),
    places: withField((heading) => partsOf(heading).places),
    subordinateUnits: withField((heading) => partsOf(heading).subordinateUnits),
    title: withField((heading) => partsOf(heading).title),
    subdivisions: withField((heading) => partsOf(heading).subdivisions),
  },
};
