import type { DeskRecord, EditConflict, Keep } from "../../generated.js";
import { useKept } from "./drafts.js";

export interface Decision extends Pick<EditConflict, "yours" | "theirs"> {
  readonly keep: Keep;
}

/** The versions that a change rests on. */
export interface Basis {
  /** The newest that the cataloguer has seen. */
  readonly version: number;
  readonly onCatchUp: (version: number) => void;
}

export interface UpdateBasis extends Basis {
  /** What `authorityUpdate` needs, to keep the changes that others have made since the typing began. */
  readonly merging: { readonly basedOnVersion?: number; readonly decisions?: readonly Decision[] };
  readonly onDecide: (decision: Decision) => void;
  /** For when what is typed has become a change of this version. */
  readonly startFrom: (version: number) => void;
}

export function useBasis(record: Pick<DeskRecord, "version"> | undefined): UpdateBasis {
  const startingAt = (
    version: number,
  ): { start: number; version: number; decisions: Decision[] } => ({
    start: version,
    version,
    decisions: [],
  });
  const [basis, setBasis] = useKept("basis", startingAt(record?.version ?? 0));
  const { start, version, decisions } = basis;
  return {
    version,
    merging: start === version ? {} : { basedOnVersion: start, decisions },
    onCatchUp: (newer) => setBasis({ ...basis, version: newer }),
    onDecide: (decision) =>
      setBasis({
        ...basis,
        decisions: [...decisions.filter((one) => !isAbout(one, decision)), decision],
      }),
    startFrom: (first) => setBasis(startingAt(first)),
  };
}

export function isAbout(decision: Decision, { yours, theirs }: Omit<Decision, "keep">): boolean {
  return decision.yours === yours && decision.theirs === theirs;
}
