import { isDataField } from "../../marc/record.js";
import { keyText } from "../../rules/fields/elements.js";
import { matchKey } from "../../rules/headings/keys.js";
import { nacoKey } from "../../rules/records/naco.js";
import type { Queryable } from "../db/queryable.js";
import { findAuthorities } from "../read/authorities.js";
import { mustDiffer } from "./conflicts.js";
import type { Finding } from "./finding.js";

/** However many records of an agency share a heading, each is compared with only the first few. */
const MAX_COMPARED = 5;

const PAIRS = `
  with own as materialized (
    select authority_id, position, role, match_key, naco_key from headings
     where authority_id = any($1) and role <= 'SEE_FROM'
  ), namesakes as materialized (
    select *
      from (select keys.*, o.authority_id, o.position,
                   row_number() over (partition by keys.role, keys.key, o.naco_key, agency order by o.authority_id) as nth
              from (select distinct role, case role when 'HEADING' then naco_key else match_key end as key from own) keys,
                   lateral (select * from headings where keys.role = 'HEADING' and role = 'HEADING' and naco_key = keys.key
                            union all
                            select * from headings where keys.role = 'SEE_FROM' and role = 'HEADING' and match_key = keys.key) o,
                   lateral (select agency from records where id = o.authority_id offset 0) record) ranked
     where nth <= ${MAX_COMPARED}
  )
  select own.authority_id as id, own.position, own.role, o.authority_id as "otherId", o.position as "otherPosition"
    from own join namesakes o on (o.role, o.key) = (own.role, case own.role when 'HEADING' then naco_key else match_key end)
   where own.role = 'SEE_FROM' or o.authority_id < own.authority_id
   order by o.authority_id`;

/** Those of these records' headings and variants that equal a heading. Of two equal headings, the later is reported. */
export async function findConflicts(
  database: Queryable,
  ids: readonly number[],
): Promise<Finding[]> {
  const { rows } = await database.query<
    Record<"id" | "position" | "otherId" | "otherPosition", number> & { role: string }
  >(PAIRS, [ids]);
  const involved = new Set(rows.flatMap(({ id, otherId }) => [id, otherId]));
  const records = new Map(
    (await findAuthorities(database, [...involved])).map((one) => [one?.id, one]),
  );
  const byField = new Map<string, Finding>();
  for (const { id, position, role, otherId, otherPosition } of rows) {
    const [holder, other] = [records.get(id), records.get(otherId)];
    const [field, otherField] = [
      holder?.record.fields[position],
      other?.record.fields[otherPosition],
    ];
    // Either record may have been changed between the two statements.
    if (
      !holder ||
      !other ||
      !field ||
      !otherField ||
      !isDataField(field) ||
      !isDataField(otherField)
    )
      continue;
    if (byField.has(`${id} ${position}`) || nacoKey(field) !== nacoKey(otherField)) continue;
    if (!mustDiffer(holder.record, role === "HEADING", other.record, true)) continue;
    const kind = role === "HEADING" ? "HEADING_CONFLICT" : "VARIANT_CONFLICT";
    byField.set(`${id} ${position}`, {
      kind,
      holder,
      position,
      other,
      nameKey: matchKey(keyText(field)),
    });
  }
  return [...byField.values()];
}
