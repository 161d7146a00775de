import { formatField } from "../../marc/field-text.js";
import { otherScriptsOf } from "../../rules/headings/heading.js";
import { partsOf } from "../../rules/headings/parts.js";
import type { Resolvers } from "../generated.js";
import { displayOf } from "../summary.js";

export const headingResolvers: Resolvers = {
  Heading: {
    display: (heading, { dash }) => displayOf(heading, dash),
    field: ({ field }) => formatField(field),
    otherScripts: otherScriptsOf,
    name: (heading) => partsOf(heading).name,
    number: (heading) => partsOf(heading).number,
    dates: (heading) => partsOf(heading).dates,
    places: (heading) => partsOf(heading).places,
    subordinateUnits: (heading) => partsOf(heading).subordinateUnits,
    title: (heading) => partsOf(heading).title,
    subdivisions: (heading) => partsOf(heading).subdivisions,
  },
};
