import type { PoolClient } from "pg";
import { isSpelled } from "../../rules/search/typos.js";
import type { Queryable } from "../queryable.js";

const MAX_REMEMBERED = 300_000;

/** Adds to the table of known words. Over one import it remembers what it need not send again. */
export class Vocabulary {
  readonly #sent = new Set<string>();

  async learn(client: PoolClient, wordLists: readonly (readonly string[])[]): Promise<void> {
    if (this.#sent.size > MAX_REMEMBERED) this.#sent.clear();
    const fresh: string[] = [];
    for (const words of wordLists) {
      for (const word of words) {
        if (this.#sent.has(word)) continue;
        // A copy, because a slice would keep the whole heading that it was cut from in memory.
        this.#sent.add(Buffer.from(word).toString());
        if (isSpelled(word)) fresh.push(word);
      }
    }
    if (fresh.length === 0) return;
    await client.query(
      "insert into vocabulary select unnest(string_to_array($1, ' ')) on conflict do nothing",
      [fresh.join(" ")],
    );
  }
}

export async function knownAmong(
  database: Queryable,
  words: readonly string[],
): Promise<Set<string>> {
  const { rows } = await database.query<{ word: string }>({
    name: "known-words",
    text: "select word from vocabulary where word = any(string_to_array($1, ' '))",
    values: [words.join(" ")],
  });
  return new Set(rows.map(({ word }) => word));
}
