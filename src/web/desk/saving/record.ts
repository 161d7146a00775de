import { useState } from "preact/hooks";
import { request } from "../../common/graphql.js";
import { DISPLAY } from "../../common/name.js";
import type { MarcField } from "../../meeting/marc-record.js";
import type { Details } from "../../meeting/meeting.js";
import { TERM_KINDS } from "../../meeting/meeting.js";
import type { Parts } from "../parts/heading-fields.js";
import { PARTS } from "../parts/heading-fields.js";

/** A record, stored or previewed, with all that the desk shows of it. */
export interface DeskRecord {
  readonly id: string;
  readonly version: number;
  readonly status: string;
  readonly controlNumber: string;
  readonly heading: {
    readonly display: string;
    readonly field: string;
    readonly parts: Parts | null;
  } | null;
  readonly details: Details;
  readonly marc: string;
  readonly json: string;
}

export const DESK_RECORD = `id version status controlNumber heading { ${DISPLAY} field ${PARTS} }
  details { startDate endDate ${TERM_KINDS.map((kind) => `${kind} { text code }`).join(" ")} links { uri } }
  marc(format: MRK) json: marc(format: JSON)`;

const RECORD = `query ($id: ID!) { authority(id: $id) { ${DESK_RECORD} } }`;

export async function fetchRecord(id: string): Promise<DeskRecord> {
  return (await request<{ authority: DeskRecord }>(RECORD, { id })).authority;
}

/** The version that a change is made on. It moves on only when the cataloguer has seen what changed. */
export function useBasis(
  record: DeskRecord,
  onMove?: (older: DeskRecord, newer: DeskRecord) => void,
): { version: number; onCatchUp: (id: string) => void } {
  const [basis, setBasis] = useState(record);
  const moveTo = (newer: DeskRecord): void => {
    onMove?.(basis, newer);
    setBasis(newer);
  };
  // If the server cannot be reached, the conflict stays in view with its button.
  return { version: basis.version, onCatchUp: (id) => void fetchRecord(id).then(moveTo, () => {}) };
}

export interface StoredField {
  readonly tag: string;
  /** In the notation of the API. */
  readonly field: string;
  /** Its words without their codes. */
  readonly text: string;
}

export function fieldsOf({ json }: DeskRecord): StoredField[] {
  const { fields }: { fields: MarcField[] } = JSON.parse(json);
  const escaped = (value: string): string =>
    value.replace(/\$|\{(?=dollar\}|lcub\})/g, (mark) => (mark === "$" ? "{dollar}" : "{lcub}"));
  return fields.flatMap(Object.entries<MarcField[string]>).flatMap(([tag, content]) => {
    if (typeof content === "string") return [];
    const subfields = content.subfields.flatMap(Object.entries<string>);
    const indicators = (content.ind1 + content.ind2).replaceAll(" ", "#");
    return {
      tag,
      field: `${tag} ${indicators}${subfields.map(([code, value]) => `$${code}${escaped(value)}`).join("")}`,
      text: subfields.flatMap(([code, value]) => (/[a-vx-z]/.test(code) ? value : [])).join(" "),
    };
  });
}
