import type { Answer } from "../../common/graphql.js";
import { useQuery } from "../../common/graphql.js";
import type { Named } from "../../common/name.js";
import { NAMED } from "../../common/name.js";
import { useWords } from "../../common/words.js";
import type { Problem } from "../parts/problems.js";
import { PROBLEM } from "../parts/problems.js";
import type { DeskRecord } from "../saving/record.js";
import { DESK_RECORD } from "../saving/record.js";

export interface HeldRecord extends DeskRecord {
  readonly replacedBy: readonly Named[];
  readonly problems: readonly Problem[];
  readonly seeAlso: {
    readonly totalCount: number;
    readonly nodes: readonly { readonly target: Named | null }[];
  };
  readonly works: { readonly totalCount: number };
}

const HELD = `query ($id: ID!, $language: Language!) {
  authority(id: $id) {
    ${DESK_RECORD} replacedBy { ${NAMED} } problems { ${PROBLEM} } works { totalCount }
    seeAlso: seeAlsoConnection(first: 100, includeHidden: true, types: [MEETING]) {
      totalCount nodes { target { ${NAMED} } }
    }
  }
}`;

export function useHeldRecord(id: string | undefined): Answer<{ authority: HeldRecord | null }> {
  return useQuery(HELD, id === undefined ? undefined : { id, language: useWords().language });
}
