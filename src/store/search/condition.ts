import { filingKey, matchKey } from "../../rules/headings/keys.js";
import { lookupKeys } from "../../rules/records/identifiers.js";
import type { Condition } from "../../rules/search/condition.js";
import { readQuery } from "../../rules/search/query.js";
import type { Queryable } from "../db/queryable.js";
import { orderKey, uniqueKey } from "../rows/indexable.js";
import { allOf } from "./lexemes.js";

const SET_OPERATORS = { AND: "intersect", OR: "union", NOT: "except" } as const;
const WORD_OPERATORS = { AND: "&", OR: "|", NOT: "& !" } as const;

/** How many meetings meet the condition, and the ids of some: the shortest name first, and those of one name by year. */
export async function findByCondition(
  database: Queryable,
  condition: Condition,
  offset: number,
  limit: number,
): Promise<{ total: number; ids: number[] }> {
  const values: unknown[] = [offset, limit];
  const hits = selectHits(condition, (value) => `$${values.push(value)}`);
  const { rows } = await database.query<{ total: number; ids: number[] }>(
    `with hits as materialized (${hits})
     select (select count(*)::integer from hits) as total,
            array(select authority_id from hits order by rank, authority_id offset $1 limit $2) as ids`,
    values,
  );
  return rows[0] ?? { total: 0, ids: [] };
}

/** `bind` gives the placeholder for a value. */
function selectHits(condition: Condition, bind: (value: unknown) => string): string {
  const where = (test: string): string => `select rank, authority_id from searchable where ${test}`;
  const withName = (test: string): string =>
    where(
      `authority_id in (select authority_id from headings where role <> 'SEE_ALSO' and ${test})`,
    );
  const words = asOneWordQuery(condition);
  if (words) return where(`words @@ ${bind(words)}::tsquery`);
  switch (condition.kind) {
    case "AND":
    case "OR":
    case "NOT":
      return `(${selectHits(condition.left, bind)}) ${SET_OPERATORS[condition.kind]} (${selectHits(condition.right, bind)})`;
    case "NAME":
      return withName(`match_key = ${bind(uniqueKey(matchKey(condition.text)))}`);
    case "START": {
      const start = bind(orderKey(filingKey(condition.text)));
      return withName(
        `entry_kind is not null and filing_key >= ${start} and filing_key < ${start} || chr(1114111)`,
      );
    }
    case "PHRASE":
      return where(`words @@ ${bind(allOf(readQuery(condition.text).terms))}::tsquery
        and exists (select from headings where authority_id = searchable.authority_id and role <> 'SEE_ALSO'
                       and strpos(' ' || filing_key || ' ', ${bind(` ${filingKey(condition.text)} `)}) > 0 offset 0)`);
    case "IDENTIFIER":
      return where(`authority_id in (
        select authority_id from identifiers where identifier = any(${bind(lookupKeys(condition.text).map(uniqueKey))})
        union all select ${bind(condition.ownId ?? 0)}::integer)`);
    case "YEARS":
      return where(`last_year >= ${bind(condition.from)} and first_year <= ${bind(condition.to)}`);
    default:
      return where(String(condition.kind === "EVERYTHING"));
  }
}

/** The index answers a condition that is all words at once, however they are joined. */
function asOneWordQuery(condition: Condition): string | undefined {
  if (condition.kind === "WORDS") return allOf(condition.terms) || undefined;
  if (!("left" in condition)) return undefined;
  const [left, right] = [condition.left, condition.right].map(asOneWordQuery);
  return left && right && `(${left}) ${WORD_OPERATORS[condition.kind]} (${right})`;
}
