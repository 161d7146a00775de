import { Option } from "commander";
import type { Pool, PoolConfig } from "pg";
import { attachEmbedded } from "../store/embedded/server.js";
import { startThrowaway } from "../store/embedded/throwaway.js";
import { openDatabase } from "../store/write/open-database.js";
import { readDatabaseUrl } from "./settings.js";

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
  work: (pool: Pool, config: PoolConfig) => Promise<T>,
): Promise<T> {
  const server = await findServer(options);
  try {
    const pool = await openDatabase(server.config);
    return await work(pool, server.config).finally(() => pool.end());
  } finally {
    await server.release?.();
  }
}

async function findServer({ data, sample }: DatabaseOptions): Promise<{
  config: PoolConfig;
  release?: () => Promise<void>;
}> {
  if (sample) return startThrowaway();
  const config = readDatabaseUrl("DATABASE_URL");
  return config ? { config } : attachEmbedded(data);
}
