import type { QueryConfig, QueryResult, QueryResultRow } from "pg";

/** A pool, a connection in a transaction, or a replica: whatever can run one statement. */
export interface Queryable {
  query<Row extends QueryResultRow>(
    statement: string | QueryConfig,
    values?: unknown[],
  ): Promise<QueryResult<Row>>;
}
