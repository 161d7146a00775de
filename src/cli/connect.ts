import { Option } from "commander";
import type { Pool, PoolConfig } from "pg";
import { openDatabase } from "../store/database.js";
import { attachEmbedded } from "../store/embedded/server.js";
import { startThrowaway } from "../store/embedded/throwaway.js";
import { UsageError } from "./exit-status.js";

export interface DatabaseOptions {
  readonly data: string;
  readonly sample?: boolean;
}

export function dataOption(): Option {
  return new Option(
    "--data <folder>",
    "where the embedded database lives, unless DATABASE_URL is set",
  ).default(".vedette");
}

/** Runs `work` on the database that the options and the environment name, and then lets go of it. */
export async function withDatabase<T>(
  options: DatabaseOptions,
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  const server = await findServer(options);
  try {
    const pool = await openDatabase(server.config);
    return await work(pool).finally(() => pool.end());
  } finally {
    await server.release?.();
  }
}

async function findServer({ data, sample }: DatabaseOptions): Promise<{
  config: PoolConfig;
  release?: () => Promise<void>;
}> {
  if (sample) return startThrowaway();
  const url = process.env.DATABASE_URL;
  if (!url) return attachEmbedded(data);
  if (!/^postgres(?:ql)?:\/\//.test(url)) {
    throw new UsageError("DATABASE_URL must look like postgres://user:password@host:5432/database");
  }
  return { config: { connectionString: url } };
}
