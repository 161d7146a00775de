import type { Match } from "../generated.js";

/** Whether the name that matched has to be followed by the heading that it leads to. */
export function leadsElsewhere({ matched, authority }: Match): boolean {
  return matched.display !== authority.heading?.display;
}
