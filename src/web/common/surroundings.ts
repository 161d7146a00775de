import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type Destination, hrefTo } from "./address.js";

/** What differs between Vedette's own pages and an element on a library's site. */
export interface Surroundings {
  readonly hrefTo: (destination: Destination) => string;
  readonly hrefToMeeting: (id: string, heading: string) => string;
  readonly sectionTitle: "h2" | "h3";
}

export const SurroundingsContext = createContext<Surroundings>({
  hrefTo,
  hrefToMeeting: (meeting) => hrefTo({ meeting }),
  sectionTitle: "h2",
});

export function useSurroundings(): Surroundings {
  return useContext(SurroundingsContext);
}
