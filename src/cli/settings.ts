import { MIN_TOKEN_LENGTH } from "../operations/session/access.js";
import { type Cataloguer, DEFAULT_CATALOGUER } from "../rules/editing/housekeeping.js";
import { faultOfUrlTemplate } from "../rules/works/catalogue-url.js";
import type { Settings } from "../server/settings.js";
import { UsageError } from "./exit-status.js";

const MAX_OAI_PAGE = 20_000;
/** A year. */
const MAX_CACHE_SECONDS = 31_536_000;
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

/** The server's settings, from the environment. An empty variable counts as not set. */
export function readSettings(): Settings {
  const { VEDETTE_EDIT_TOKEN: editToken } = process.env;
  if (editToken && (editToken.length < MIN_TOKEN_LENGTH || /[^!-~]/.test(editToken))) {
    throw new UsageError(
      `VEDETTE_EDIT_TOKEN must have ${MIN_TOKEN_LENGTH} or more ASCII characters, and no spaces. Make one with: openssl rand -hex 24`,
    );
  }
  return {
    editToken: editToken || undefined,
    ...readCataloguer(),
    baseUrl: readBaseUrl(),
    catalogueUrl: readCatalogueUrl(),
    cacheSeconds: readCacheSeconds(),
    adminEmail: readAdminEmail(),
    oaiPageSize: readOaiPageSize(),
    origins: readOrigins(),
    logLevel: readLogLevel(),
  };
}

export function readCataloguer(): Cataloguer {
  const organization = process.env.VEDETTE_ORGANIZATION || DEFAULT_CATALOGUER.organization;
  if (!/^[\w:/-]{1,32}$/.test(organization))
    throw new UsageError("VEDETTE_ORGANIZATION must be a MARC organization code, such as CaQMU.");
  return { organization, language: readLanguage() ?? DEFAULT_CATALOGUER.language };
}

function readOrigins(): string[] | undefined {
  const origins = process.env.VEDETTE_CORS_ORIGINS?.match(/[^\s,]+/g) ?? undefined;
  const wrong = origins?.find(
    (origin) => !URL.canParse(origin) || new URL(origin).origin !== origin,
  );
  if (wrong === undefined) return origins;
  throw new UsageError(
    `VEDETTE_CORS_ORIGINS must list origins such as https://catalogue.example.org, without a path, but has "${wrong}".`,
  );
}

export function readBaseUrl(): string | undefined {
  const given = process.env.VEDETTE_BASE_URL || undefined;
  if (given === undefined) return undefined;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname)
    return url.href.replace(/\/+$/, "");
  throw new UsageError(
    "VEDETTE_BASE_URL must be the public address of the service, such as https://names.example.org.",
  );
}

export function readCatalogueUrl(): string | undefined {
  const template = process.env.VEDETTE_CATALOGUE_URL || undefined;
  const fault = template && faultOfUrlTemplate(template);
  if (!fault) return template;
  throw new UsageError(
    `VEDETTE_CATALOGUE_URL cannot be used: ${fault}. Give a template such as https://catalogue.example.org/record/{001}, or with {999c} for a subfield.`,
  );
}

function readCacheSeconds(): number | undefined {
  const seconds = process.env.VEDETTE_CACHE_SECONDS || undefined;
  if (seconds === undefined) return undefined;
  if (/^\d+$/.test(seconds) && Number(seconds) <= MAX_CACHE_SECONDS) return Number(seconds);
  throw new UsageError(`VEDETTE_CACHE_SECONDS must be a number from 0 to ${MAX_CACHE_SECONDS}.`);
}

export function readAdminEmail(): string | undefined {
  const address = process.env.VEDETTE_ADMIN_EMAIL || undefined;
  if (address === undefined || /^\S+@(?:[^\s.]+\.)+[^\s.]+$/.test(address)) return address;
  throw new UsageError(
    "VEDETTE_ADMIN_EMAIL must be an e-mail address, such as systems@example.org.",
  );
}

function readOaiPageSize(): number | undefined {
  const size = process.env.VEDETTE_OAI_PAGE_SIZE || undefined;
  if (size === undefined) return undefined;
  if (/^[1-9]\d*$/.test(size) && Number(size) <= MAX_OAI_PAGE) return Number(size);
  throw new UsageError(`VEDETTE_OAI_PAGE_SIZE must be a number from 1 to ${MAX_OAI_PAGE}.`);
}

function readLanguage(): string | undefined {
  const language = process.env.VEDETTE_CATALOGUING_LANGUAGE || undefined;
  if (language === undefined || /^[a-z]{3}$/.test(language)) return language;
  throw new UsageError("VEDETTE_CATALOGUING_LANGUAGE must be a MARC language code, such as fre.");
}

function readLogLevel(): string | undefined {
  const level = process.env.VEDETTE_LOG_LEVEL || undefined;
  if (level === undefined || LOG_LEVELS.includes(level)) return level;
  throw new UsageError(`VEDETTE_LOG_LEVEL must be one of ${LOG_LEVELS.join(", ")}.`);
}
