import { DISPLAY, HIGHLIGHTS, type Highlight, NAMED, type Named } from "./name.js";

export interface Match {
  readonly matched: { readonly display: string };
  readonly highlights: readonly Highlight[];
  readonly authority: Named;
}

export const MATCH = `matched { ${DISPLAY} } ${HIGHLIGHTS} authority { ${NAMED} }`;

/** Whether the name that matched has to be followed by the heading that it leads to. */
export function leadsElsewhere({ matched, authority }: Match): boolean {
  return matched.display !== authority.heading?.display;
}
