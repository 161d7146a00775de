import type { Queryable } from "../db/queryable.js";

export interface Editor {
  readonly name: string;
  readonly hasToken: boolean;
  /** When the token was given or withdrawn. */
  readonly changedAt: Date;
}

export async function findEditors(database: Queryable): Promise<Editor[]> {
  const { rows } = await database.query<Editor>(
    `select name, token_digest is not null as "hasToken", changed_at as "changedAt" from editors order by name`,
  );
  return rows;
}

export async function findEditorByToken(
  database: Queryable,
  digest: string,
): Promise<string | undefined> {
  const { rows } = await database.query<{ name: string }>(
    "select name from editors where token_digest = $1",
    [digest],
  );
  return rows[0]?.name;
}
