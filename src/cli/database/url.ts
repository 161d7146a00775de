import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import type { PoolConfig } from "pg";
import { parseIntoClientConfig } from "pg-connection-string";
import { ANY_HOST } from "../../store/db/pool.js";
import { UsageError } from "../exit-status.js";
import { printError } from "../terminal.js";

export type UrlSetting = "DATABASE_URL" | "DATABASE_READ_URL";

/** How much of the server's certificate is checked, if TLS is used at all. */
export type Security = "FULL" | "AUTHORITY_ONLY" | "UNCHECKED" | "PLAIN";

export interface DatabaseUrl {
  readonly setting: UrlSetting;
  /** The ways to connect that it allows, the first to be tried first. */
  readonly ways: readonly { readonly security: Security; readonly config: PoolConfig }[];
}

/** Those that `pg` lacks or reads otherwise than `psql`. For one, it takes a "+" for a space. */
const OWN_PARAMETER =
  /(?<=[?&])(ssl|sslmode|sslrootcert|sslcert|sslkey|sslpassword|password|passfile)=([^&]*)/g;

const OTHER_PARAMETERS = new Set([
  "host",
  "port",
  "user",
  "dbname",
  "options",
  "application_name",
  "fallback_application_name",
  "client_encoding",
  "connect_timeout",
  "query_timeout",
  "channel_binding",
  "sslnegotiation",
  "uselibpqcompat",
]);

/** Reads a URL as `psql` does: https://www.postgresql.org/docs/current/libpq-ssl.html */
export function readDatabaseUrl(setting: UrlSetting): DatabaseUrl | undefined {
  const url = process.env[setting]?.trim();
  if (!url) return undefined;
  try {
    const parameters = new Map<string, string>();
    const rest = withEscapedPassword(url).replace(/\?.*/s, (query) =>
      query.replace(OWN_PARAMETER, (_, name, value) => {
        parameters.set(name, decodeURIComponent(value));
        return "";
      }),
    );
    const password = parameters.get("password");
    const ways = waysOf({ ...configOf(rest), ...(password && { password }) }, parameters);
    // `pg` takes the file's name from nowhere else.
    if (parameters.has("passfile")) process.env.PGPASSFILE = parameters.get("passfile");
    for (const name of unusedParameters(rest, ways))
      printError(`vedette: warning: ${setting}: the parameter ${name} has no effect.`);
    return { setting, ways };
  } catch (error) {
    // Another error's message could quote the password.
    const cause =
      error instanceof UsageError
        ? error.message
        : "must look like postgres://user:password@host:5432/database, with %2F for a / in the password, %40 for an @ and %25 for a %";
    throw new UsageError(`${setting} ${cause}`);
  }
}

/** `psql` refuses a name that it does not know. Other drivers' URLs have such names, so they are only warned of. */
function unusedParameters(url: string, ways: DatabaseUrl["ways"]): string[] {
  const isPlain = ways.every(({ security }) => security === "PLAIN");
  return [...url.replace(/^[^?]*/, "").matchAll(/[?&](\w+)=([^&]*)/g)]
    .filter(
      ([, name = "", value]) =>
        !OTHER_PARAMETERS.has(name) ||
        (isPlain && name === "channel_binding" && value === "require"),
    )
    .map(([, name = ""]) => name);
}

function withEscapedPassword(url: string): string {
  return url.replace(
    /^(\w+:\/\/)([^@/]*)(?=@)/,
    (_, scheme, user) => scheme + user.replace(/[#?]/g, encodeURIComponent),
  );
}

function configOf(url: string): PoolConfig {
  const [, hosts] = /^postgres(?:ql)?:\/\/(?:[^/]*@)?([^/?]*)(?:\/[^@?]*)?(?:\?|$)/.exec(url) ?? [];
  if (hosts === undefined) throw new TypeError("not a URL");
  if (hosts.includes(","))
    throw new UsageError(
      "names several hosts. Name one, such as the address that follows the primary.",
    );
  const {
    dbname,
    connect_timeout,
    channel_binding,
    ...config
  }: PoolConfig & Partial<Record<"dbname" | "connect_timeout" | "channel_binding", string>> =
    parseIntoClientConfig(withPortAsParameter(url));
  return {
    ...config,
    ...(dbname && { database: dbname }),
    ...(Number(connect_timeout) > 0 && { connectionTimeoutMillis: 1000 * Number(connect_timeout) }),
    enableChannelBinding: channel_binding === "require" || channel_binding === "prefer",
  };
}

/** A port without a host, as for a socket, is no URL to `pg`. */
function withPortAsParameter(url: string): string {
  return url.replace(/^(\w+:\/\/(?:[^/]*@)?):(\d+)(?:\/([^?]*))?(?:\?|$)/, "$1/$3?port=$2&");
}

function waysOf(config: PoolConfig, parameters: ReadonlyMap<string, string>): DatabaseUrl["ways"] {
  if ((config.host || process.env.PGHOST)?.startsWith("/"))
    return [{ security: "PLAIN", config: { ...config, ssl: false } }];
  const given = (name: string): string | undefined =>
    parameters.get(name) || process.env[`PG${name.toUpperCase()}`] || undefined;
  const isSystemRoot = given("sslrootcert") === "system";
  const tls: ConnectionOptions = {
    ca: isSystemRoot ? undefined : readPem("sslrootcert", given("sslrootcert"), "root.crt"),
    cert: readPem("sslcert", given("sslcert"), "postgresql.crt"),
    key: readPem("sslkey", given("sslkey"), "postgresql.key"),
    passphrase: parameters.get("sslpassword"),
  };
  const mode =
    parameters.get("sslmode") ||
    MODES_OF_SSL.get(parameters.get("ssl") ?? "") ||
    given("sslmode") ||
    (isSystemRoot ? "verify-full" : tls.ca || tls.cert ? "prefer" : undefined);
  const ssl: Record<Security, PoolConfig["ssl"]> = {
    FULL: tls,
    AUTHORITY_ONLY: { ...tls, ...ANY_HOST },
    UNCHECKED: { ...tls, rejectUnauthorized: false },
    PLAIN: false,
  };
  return securitiesOf(mode, tls.ca !== undefined).map((security) => ({
    security,
    config: { ...config, ssl: ssl[security] },
  }));
}

const MODES_OF_SSL = new Map([
  ["true", "require"],
  ["1", "require"],
  ["0", "disable"],
  ["false", "disable"],
  ["no-verify", "no-verify"],
]);

/** A mode that is spelled out checks the whole certificate where it can, although `psql` would not. */
function securitiesOf(mode: string | undefined, hasRoot: boolean): Security[] {
  const lesser = hasRoot ? "AUTHORITY_ONLY" : "UNCHECKED";
  switch (mode) {
    case undefined:
      return ["UNCHECKED", "PLAIN"];
    case "disable":
      return ["PLAIN"];
    case "allow":
    case "prefer":
      return ["FULL", lesser, "PLAIN"];
    case "require":
      return ["FULL", lesser];
    case "no-verify":
      return ["UNCHECKED"];
    case "verify-ca":
      return hasRoot ? ["FULL", lesser] : ["FULL"];
    case "verify-full":
      return ["FULL"];
    default:
      throw new UsageError(
        "has an sslmode that is not disable, allow, prefer, require, verify-ca or verify-full.",
      );
  }
}

function readPem(
  parameter: string,
  path: string | undefined,
  usualName: string,
): string | undefined {
  const usual = join(homedir(), ".postgresql", usualName);
  if (path === undefined && !existsSync(usual)) return undefined;
  try {
    return readFileSync(path ?? usual, "utf8");
  } catch (error) {
    throw new UsageError(
      `needs its ${parameter}, which cannot be read: ${(error as Error).message}`,
    );
  }
}
