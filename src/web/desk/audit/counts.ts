import { useEffect, useState } from "preact/hooks";
import { request } from "../../common/graphql.js";
import { COUNTS } from "../../generated.js";

export interface Counts {
  /** By kind of finding, with all of them under "" and those set aside under "aside". */
  readonly totals: Readonly<Record<string, number>>;
  readonly isComplete: boolean;
}

/** The counts so far. They grow while a large file is gone through, and start again when `round` changes. */
export function useCounts(round: number): Counts | undefined {
  const [counts, setCounts] = useState<Counts>();
  useEffect(() => {
    const controller = new AbortController();
    const totals: Record<string, number> = {};
    const add = (key: string, count: number): void => {
      totals[key] = (totals[key] ?? 0) + count;
    };
    const countFrom = async (after: string | undefined): Promise<void> => {
      const { auditCounts } = await request(COUNTS, { after }, controller.signal);
      if (!auditCounts) return;
      for (const { kind, count } of auditCounts.open) for (const key of [kind, ""]) add(key, count);
      add("aside", auditCounts.setAside);
      setCounts({ totals: { ...totals }, isComplete: !auditCounts.resumeCursor });
      if (auditCounts.resumeCursor) await countFrom(auditCounts.resumeCursor);
    };
    // The list works without its counts, and shows the same fault itself.
    countFrom(undefined).catch(() => {});
    return () => controller.abort();
  }, [round]);
  return counts;
}
