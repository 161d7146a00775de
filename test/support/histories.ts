import fc from "fast-check";
import { establishIn } from "./database.js";
import { oaiList, repository, sync } from "./feeds.js";
import { authority, book, deleted, fixedField, withLeader } from "./records.js";

// So few names and numbers that most writes touch what another record depends on.
const number = fc.constantFrom("a", "b", "c", "d", "e", "f");
const name = fc
  .tuple(
    fc.constantFrom("Eel Forum", "Eel Forum", "Eel Days", "Kelp Fair"),
    fc.constantFrom("", "", "$d(1990)", "$d(1990)", "$d(1991 :$cHull)", "$c(Hull)"),
    fc.constantFrom("", "", "", "", ".$tPapers", "$xHistory"),
  )
  .map((parts) => `$a${parts.join("")}`);
const link = fc.oneof(
  fc.constant(""),
  number.map((one) => `$0(Test)${one}`),
);
const field = (...starts) =>
  fc.tuple(fc.constantFrom(...starts), name, link).map((parts) => parts.join(""));

const meeting = fc
  .record({
    id: number,
    thesaurus: fc.constantFrom("a", "a", "v", "n"),
    heading: name,
    tracings: fc.array(
      field("411 2#", "511 2#", "511 2#", "511 2#$wg", "511 2#$wh", "711 26", "711 20"),
      {
        maxLength: 3,
      },
    ),
  })
  .map(({ id, thesaurus, heading, tracings }) =>
    authority(id, fixedField({ thesaurus }), `111 2#${heading}`, ...tracings),
  );
const reference = fc
  .tuple(number, name, fc.constantFrom("Eel Forum", "Eel Days (1990)", "Kelp Fair"))
  .map(([id, heading, target]) =>
    authority(id, fixedField({ kind: "b" }), `111 2#${heading}`, `664 ##$aSee$b${target}`),
  );
const replaced = fc
  .tuple(number, name, fc.array(fc.oneof(name, link.filter(Boolean)), { maxLength: 2 }))
  .map(([id, heading, successors]) =>
    withLeader(
      authority(id, `111 2#${heading}`, `682 ##$iReplaced by${successors.join("")}`),
      5,
      successors.length > 1 ? "s" : "x",
    ),
  );
const work = fc
  .tuple(number, fc.array(field("711 2#", "611 20", "611 26", "811 2#"), { maxLength: 3 }))
  .map(([id, fields]) => book(`w${id}`, ...fields));
const records = fc.array(
  fc.oneof(
    { arbitrary: meeting, weight: 6 },
    { arbitrary: work, weight: 5 },
    reference,
    replaced,
    fc.oneof(meeting, work).map(deleted),
  ),
  { minLength: 1, maxLength: 4 },
);
/** Some meetings that name each other, for the steps to work on. */
export const opening = fc.record({
  kind: fc.constant("import"),
  records: fc.array(meeting, { maxLength: 6, size: "max" }),
});
export const step = fc.oneof(
  { arbitrary: fc.record({ kind: fc.constant("import"), records }), weight: 3 },
  fc.record({ kind: fc.constant("sync"), records }),
  fc.record({ kind: fc.constant("establish") }),
  {
    arbitrary: fc.record({
      kind: fc.constantFrom(
        "rename",
        "addVariant",
        "merge",
        "delete",
        "restore",
        "changeName",
        "undo",
      ),
      one: fc.nat(),
      other: fc.nat(),
      name,
    }),
    weight: 3,
  },
);

/** Gives a function that takes one step on an editor's `api`, and says whether it was carried out. */
export async function stepsOn(api) {
  const feed = { items: [] };
  const { url } = await repository(() => oaiList(feed.items));

  async function edit({ kind, one, other, name: heading }) {
    const { rows } = await api.pool.query(
      "select 'au' || id as id, version from records where format = 'AUTHORITY' order by records.id",
    );
    if (rows.length === 0) return false;
    const { id, version } = rows[one % rows.length];
    const [mutation, input] = {
      rename: ["Update", { heading: { name: heading.split("$")[1].slice(1) } }],
      addVariant: ["Update", { addFields: [`411 2#${heading}`] }],
      changeName: ["ChangeName", { newHeadings: [{ name: heading.split("$")[1].slice(1) }] }],
      merge: ["Merge", { intoId: rows[other % rows.length].id }],
      delete: ["Delete", {}],
      restore: ["Restore", { version: 1 + (other % version) }],
    }[kind];
    const { userErrors } = await api.change(mutation, { id, expectedVersion: version, ...input });
    return userErrors.length === 0;
  }
  async function undoOne({ one }) {
    const { nodes } = (await api.ask("{ batches(first: 3) { nodes { id } } }")).batches;
    return nodes.length > 0 && (await api.undo(nodes[one % nodes.length].id)).batch !== null;
  }
  return async function take(one) {
    if (one.kind === "undo") return undoOne(one);
    if (one.kind === "import") return (await api.load(...one.records)).read > 0;
    if (one.kind === "establish") return (await establishIn(api.pool)).length > 0;
    if (one.kind !== "sync") return edit(one);
    feed.items = one.records.map((record, at) => ({ id: `oai:test:${at}`, record }));
    return (await sync(api.pool, url)).read > 0;
  };
}

export async function emptyAllTables(pool) {
  const { rows } = await pool.query(
    `select string_agg(tablename, ',') as names from pg_tables
      where schemaname = 'public' and tablename not in ('vedette_migrations', 'derivation')`,
  );
  await pool.query(`truncate ${rows[0].names} restart identity`);
}
