import { quote } from "../../marc/errors.js";
import { OperationError } from "./errors.js";

// The prefix keeps a control number, sent as an id by mistake, from finding the wrong record.
const PREFIX = "au";

export function formatAuthorityId(id: number): string {
  return PREFIX + id;
}

export function formatWorkId(id: number): string {
  return `wk${id}`;
}

/** Undefined for what is not the id of a work. */
export function readWorkId(id: string): number | undefined {
  return numberAfter("wk", id);
}

/** Undefined for what is not the id of an authority record. */
export function readAuthorityId(id: string): number | undefined {
  return numberAfter(PREFIX, id);
}

export function uriOf(baseUrl: string, id: number): string {
  return `${baseUrl}/id/${formatAuthorityId(id)}`;
}

/** The id in one of this server's own URIs. */
export function idInUri(baseUrl: string, uri: string): number | undefined {
  const [start, bare] = [`${baseUrl}/id/`, uri.trim()].map((text) =>
    text.replace(/^https?:/, ""),
  ) as [string, string];
  return bare.startsWith(start)
    ? readAuthorityId(bare.slice(start.length).replace(/[.#].*/, ""))
    : undefined;
}

export function parseAuthorityId(id: string): number {
  const number = readAuthorityId(id);
  if (number === undefined) {
    throw new OperationError(
      "BAD_ID",
      `${quote(id)} is not an id, which looks like "${formatAuthorityId(12)}". ` +
        "For a control number, an LCCN or a URI, use authorityByIdentifier.",
    );
  }
  return number;
}

export function formatBatchId(id: number): string {
  return `ba${id}`;
}

/** Undefined for what is not the id of a batch. */
export function readBatchId(id: string): number | undefined {
  return numberAfter("ba", id);
}

export function parseBatchId(id: string): number {
  const number = readBatchId(id);
  if (number !== undefined) return number;
  throw new OperationError(
    "BAD_ID",
    `${quote(id)} is not the id of a batch, which looks like "${formatBatchId(12)}".`,
  );
}

function numberAfter(prefix: string, id: string): number | undefined {
  const digits = id.slice(prefix.length);
  return id.startsWith(prefix) && /^[1-9]\d{0,8}$/.test(digits) ? Number(digits) : undefined;
}
