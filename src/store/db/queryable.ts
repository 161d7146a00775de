import type { QueryConfig, QueryResult, QueryResultRow } from "pg";

export interface Statement extends QueryConfig {
  readonly rowMode?: "array";
  /** It only follows indexes to a bounded number of rows, so others may queue behind it. */
  readonly isQuick?: boolean;
}

/** A pool, a connection in a transaction, or a replica: whatever can run one statement. */
export interface Queryable {
  /** Where this is one request's share of a database, that database. */
  readonly shared?: Queryable;
  query<Row extends QueryResultRow>(
    statement: string | Statement,
    values?: unknown[],
  ): Promise<QueryResult<Row>>;
}

export async function isReachable(database: Queryable): Promise<boolean> {
  try {
    await database.query("select");
    return true;
  } catch {
    return false;
  }
}
