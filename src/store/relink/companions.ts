import type { PoolClient } from "pg";
import { isSeriesNamed, seatedKey, seriesOf, soughtSeriesKey } from "../../rules/family/series.js";
import { publicNotes } from "../../rules/links/notes.js";
import { reciprocalOf, seeAlsoReferences } from "../../rules/links/references.js";
import { readCitedHeading } from "../../rules/resolve/cited-heading.js";
import { verdictOn } from "../../rules/resolve/verdict.js";
import { copyInto } from "../db/copy.js";
import { findAuthorities } from "../read/authorities.js";
import { findLinks } from "../read/links.js";
import { findNamesWithKey, findSeriesMembers } from "../read/names.js";
import { judgeAll } from "../read/resolve.js";
import type { StoredRecord } from "../rows/stored-record.js";
import { deleteLinkKeys, insertLinkKeys, NAMED_BY } from "./link-keys.js";

// Both exported functions give the records that were companions by the links which they replace, or are now.

/** Notes the series of those of the meetings that have works. */
export async function relinkSeries(client: PoolClient, ids: readonly number[]): Promise<number[]> {
  const { rows: former } = await client.query<{ id: number }>(
    "delete from companions where meeting_id = any($1) and is_series returning companion_id as id",
    [ids],
  );
  await deleteLinkKeys(client, "SERIES", ids);
  const { rows: held } = await client.query<{ id: number }>(
    "select authority_id as id from work_counts where authority_id = any($1)",
    [ids],
  );
  const meetings = (
    await findAuthorities(
      client,
      held.map(({ id }) => id),
    )
  ).flatMap((authority) => {
    const key = authority && soughtSeriesKey(authority);
    return authority && key !== undefined ? { authority, key } : [];
  });
  const series = meetings.length > 0 ? await findSeries(client, meetings) : [];
  await copyInto(client, "companions (meeting_id, companion_id, is_series)", (rows) => {
    for (const [at, { authority }] of meetings.entries())
      if (series[at]) rows.add([authority.id, series[at].id, true]);
  });
  await insertLinkKeys(
    client,
    "SERIES",
    meetings.map(({ authority: { id }, key }) => ({ id, keys: [key, seatedKey(key)] })),
  );
  await client.query(SEE_ALSO_KEYS, [meetings.map(({ authority }) => authority.id)]);
  return [...former.map(({ id }) => id), ...series.flatMap((one) => one?.id ?? [])];
}

/** What a meeting's see-alsos look for, and what it is named by in those of others, for which a namesake may compete. */
const SEE_ALSO_KEYS = `
  with own (id, key) as (
    select authority_id, match_key from headings where authority_id = any($1) and (role = 'HEADING' or is_former)
    union all
    select authority_id, identifier from identifiers where authority_id = any($1)
  )
  insert into link_keys (record_id, key, kind)
  select *, 'SERIES'::link_kind
    from (select id, unnest(array[key, '${NAMED_BY}' || key]) from own
          union select authority_id, match_key from headings where authority_id = any($1) and role = 'SEE_ALSO'
          union select authority_id, identifier from heading_targets where authority_id = any($1)) keys`;

async function findSeries(
  client: PoolClient,
  meetings: readonly { readonly authority: StoredRecord; readonly key: string }[],
): Promise<(StoredRecord | undefined)[]> {
  const keys = meetings.map(({ key }) => key);
  const links = await findLinks(
    client,
    meetings.map(({ authority }) => authority),
  );
  const namesakes = await findNamesWithKey(client, keys);
  const members = await findSeriesMembers(client, keys.map(seatedKey));
  const seated = await findAuthorities(client, [
    ...new Set(members.flat().map(({ authorityId }) => authorityId)),
  ]);
  const byId = new Map(seated.map((one) => [one?.id, one]));
  const named = new Map<string, StoredRecord[]>();
  return meetings.map(({ authority, key }, at) => {
    const outward = links[at]?.filter(({ source }) => source.id === authority.id) ?? [];
    const reciprocal =
      links[at]?.filter(({ target }) => target.id === authority.id).flatMap(reciprocalOf) ?? [];
    if (!named.has(key))
      named.set(
        key,
        (namesakes[at] ?? [])
          .map((name) => name.authority)
          .filter((one) => isSeriesNamed(one, key)),
      );
    return seriesOf(authority, {
      references: seeAlsoReferences(authority, { outward, reciprocal }, true),
      seated: members[at]?.flatMap(({ authorityId }) => byId.get(authorityId) ?? []) ?? [],
      named: named.get(key) ?? [],
    });
  });
}

/** Notes the meetings that the reference records among these send readers to. */
export async function relinkReferences(
  client: PoolClient,
  ids: readonly number[],
): Promise<number[]> {
  const { rows: former } = await client.query<{ id: number }>(
    "delete from companions where companion_id = any($1) and not is_series returning companion_id as id",
    [ids],
  );
  await deleteLinkKeys(client, "REFERENCE", ids);
  const { rows: references } = await client.query<{ id: number }>(
    "select authority_id as id from headings where authority_id = any($1) and entry_kind = 'REFERENCE'",
    [ids],
  );
  const headings = (
    await findAuthorities(
      client,
      references.map(({ id }) => id),
    )
  )
    .flatMap((one) => one ?? [])
    .flatMap(({ id, record }) =>
      publicNotes(record)
        .flatMap((note) => (note.kind === "SEE" ? note.headings : []))
        .map((text) => ({ id, cited: readCitedHeading(text) })),
    );
  const judged = await judgeAll(client, headings, ({ cited }, findings) =>
    verdictOn(cited, findings),
  );
  await copyInto(client, "companions (meeting_id, companion_id, is_series)", (rows) => {
    for (const { question, answer } of judged)
      for (const { id } of answer.listedUnder) rows.add([id, question.id, false]);
  });
  await insertLinkKeys(
    client,
    "REFERENCE",
    judged.map(({ question: { id }, keys }) => ({ id, keys })),
  );
  return [...former, ...references].map(({ id }) => id);
}
