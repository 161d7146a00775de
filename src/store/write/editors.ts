import type { Queryable } from "../db/queryable.js";

/** False, with nothing changed, if the editor has a token already. */
export async function saveToken(
  database: Queryable,
  name: string,
  digest: string,
): Promise<boolean> {
  const { rowCount } = await database.query(
    `insert into editors (name, token_digest) values ($1, $2)
     on conflict (name) do update set token_digest = $2, changed_at = now() where editors.token_digest is null`,
    [name, digest],
  );
  return rowCount === 1;
}

/** False if the editor has no token. */
export async function removeToken(database: Queryable, name: string): Promise<boolean> {
  const { rowCount } = await database.query(
    "update editors set token_digest = null, changed_at = now() where name = $1 and token_digest is not null",
    [name],
  );
  return rowCount === 1;
}
