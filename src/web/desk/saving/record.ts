import type { Answer } from "../../common/graphql.js";
import { request, useQuery } from "../../common/graphql.js";
import { useWords } from "../../common/words.js";
import type { DeskRecord, Held, OneRecord } from "../../generated.js";
import { HELD, ONE_RECORD } from "../../generated.js";
import type { MarcField } from "../../meeting/marc-record.js";

export async function fetchRecord(id: string): Promise<NonNullable<OneRecord["authority"]>> {
  const { authority } = await request(ONE_RECORD, { id });
  if (!authority) throw new Error(`There is no record ${id}.`);
  return authority;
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

export function useHeldRecord(id: string | undefined): Answer<Held> {
  const { language } = useWords();
  return useQuery(HELD, id === undefined ? undefined : { id, language });
}
