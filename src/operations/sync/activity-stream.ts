import { createHash } from "node:crypto";
import { isObject } from "../../marc/json/is-object.js";
import { findByIdentifiers } from "../../store/read/authorities.js";
import type { FeedAddress } from "../../store/read/feeds.js";
import { saveCheckpoint } from "../../store/write/feeds.js";
import { PassingFault, type PoliteClient, requireSuccess } from "./client.js";
import type { Follower } from "./follower.js";
import type { ListedChange } from "./stream-records.js";
import { lccnIn, RecordFetcher } from "./stream-records.js";
import { SyncError } from "./sync-error.js";

interface Page {
  readonly changes: readonly ListedChange[];
  readonly next: string | undefined;
  readonly sentAt: Date | undefined;
}

/** Dates have no time, and an item can be listed days after its date. */
const LOOK_BACK = 3 * 86_400_000;
/** A meeting with a title is only a `NameTitle`, and one that is entered under a body a `CorporateName`. */
const MEETING_TYPES = /(?:ConferenceName|CorporateName|NameTitle)$/;
const MAX_PAGES_WITH_NOTHING_NEW = 50;

/** Follows an activity stream of the Library of Congress, whose first page is the newest. */
export async function followStream(follower: Follower, { url }: FeedAddress): Promise<void> {
  const { pool, client, from } = follower;
  if (!from)
    throw new SyncError(
      "the stream goes back many years; give --from the date of the file that you loaded",
    );
  const startedAt = Date.now();
  const first = await readPage(client, new URL(url));
  const feed = await follower.register();
  const changes = await listChanges(follower, first, from.toISOString().slice(0, 10));
  await new RecordFetcher(follower, first.changes).load(changes);
  const now = Math.min(startedAt, first.sentAt?.getTime() ?? startedAt);
  await saveCheckpoint(pool, feed, new Date(now - LOOK_BACK));
}

/**
 * The latest change of each meeting and each held record. All pages are read before any record,
 * which leaves them little time to shift. New items push the others back, so some come twice.
 */
async function listChanges(
  { client, pool }: Follower,
  first: Page,
  since: string,
): Promise<ListedChange[]> {
  const wanted = new Map<string, ListedChange>();
  const [visited, seen] = [new Set<string>(), new Set<string>()];
  let idlePages = 0;
  for (let page = first; ; ) {
    const due = page.changes.filter(({ day }) => day === "" || day >= since);
    const held = await findByIdentifiers(
      pool,
      due.map(({ id }) => `(DLC)${lccnIn(id)}`),
    );
    for (const [at, change] of due.entries()) {
      if ((change.mayBeMeeting || held[at]) && !wanted.has(change.id))
        wanted.set(change.id, change);
    }
    if (!page.next || (due.length === 0 && page.changes.length > 0)) return [...wanted.values()];
    const content = digestOf(due);
    idlePages = due.length === 0 || seen.has(content) ? idlePages + 1 : 0;
    if (visited.has(page.next) || idlePages > MAX_PAGES_WITH_NOTHING_NEW)
      throw new SyncError("it gives the same page again and again");
    visited.add(page.next);
    seen.add(content);
    page = await readPage(client, client.follow(page.next));
  }
}

function digestOf(changes: readonly ListedChange[]): string {
  return createHash("sha1").update(JSON.stringify(changes)).digest("base64");
}

function readPage(client: PoliteClient, address: URL): Promise<Page> {
  const url = new URL(address);
  if (/\/\d+$/.test(url.pathname)) url.pathname += ".json";
  return client.get(url, (answer) => {
    requireSuccess(answer, url);
    const page = parseJson(answer.body);
    if (!isObject(page) || !Array.isArray(page.orderedItems))
      throw new PassingFault("the answer is not a page of an activity stream");
    const next = isObject(page.next) ? page.next.id : page.next;
    return {
      changes: page.orderedItems.map((item) => changeOf(item, url)),
      next: typeof next === "string" ? next : undefined,
      sentAt: answer.sentAt,
    };
  });
}

function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

function changeOf(item: unknown, page: URL): ListedChange {
  const object = isObject(item) ? item.object : undefined;
  if (!isObject(item) || !isObject(object) || typeof object.id !== "string")
    throw new SyncError(`${page}: an item does not say which record it is about`);
  const days = [item.published, object.updated].map(
    (date) => /^\d{4}-\d\d-\d\d/.exec(String(date))?.[0] ?? "",
  );
  return {
    id: object.id,
    day: days.sort().at(-1) ?? "",
    mayBeMeeting: [object.type].flat().some((type) => MEETING_TYPES.test(String(type))),
    isRemoval: /^(?:Remove|Delete|Deprecate)$/.test(String(item.type)),
  };
}
