import type { PoolConfig } from "pg";
import { probeServer } from "../../store/db/probe.js";
import { ConnectError, cannotConnect, codeOf, StoreError } from "../../store/db/store-error.js";
import { printError } from "../terminal.js";
import type { DatabaseUrl, Security } from "./url.js";

type Way = DatabaseUrl["ways"][number];

const LESSER_SECURITY: Readonly<Record<Security, string>> = {
  FULL: "",
  AUTHORITY_ONLY: "the host name in the server's certificate is not checked",
  UNCHECKED: "the connection is encrypted, but the server's certificate is not checked",
  PLAIN: "the connection is not encrypted",
};

/** The first way to connect that works. All later connections keep to it, and a step down from a full check is announced. */
export async function negotiate({ setting, ways }: DatabaseUrl): Promise<Way> {
  const failures: Error[] = [];
  for (const way of ways) {
    const failure = await probeServer(way.config).catch((error: Error) => error);
    if (failure instanceof StoreError) throw new StoreError(`${setting}: ${failure.message}`);
    if (!failure) {
      if (ways[0]?.security === "FULL" && failures[0]) {
        printError(
          `vedette: warning: ${setting}: ${LESSER_SECURITY[way.security]} (${failures[0].message}). To insist on a check, use sslmode=verify-full with sslrootcert.`,
        );
      }
      return way;
    }
    failures.push(failure);
    if (!mayBeAboutTls(failure)) throw cannotConnect(failure, setting);
  }
  const telling = failures.findLast(({ message }) => !/no encryption|support SSL/.test(message));
  throw cannotConnect(telling ?? (failures.at(-1) as Error), setting);
}

/** A replica may be down at start. It is then taken to be set up as its primary is. */
export async function negotiateReplica(
  url: DatabaseUrl,
  primary: Security | undefined,
): Promise<PoolConfig> {
  try {
    return (await negotiate(url)).config;
  } catch (error) {
    if (!(error instanceof ConnectError)) throw error;
    printError(`vedette: warning: ${error.message} The primary is read meanwhile.`);
    const likePrimary = url.ways.find(({ security }) => security === primary);
    const [first] = url.ways as [Way];
    if (first.security === "FULL" && likePrimary && likePrimary !== first)
      printError(
        `vedette: warning: ${url.setting}: ${LESSER_SECURITY[likePrimary.security]}, as for the primary.`,
      );
    return (likePrimary ?? first).config;
  }
}

/** 28000 is a refusal by `pg_hba.conf`, which may have a line for the other kind of connection. */
function mayBeAboutTls(error: Error): boolean {
  return codeOf(error) === "28000" || /SSL|TLS|cert/i.test(`${codeOf(error)} ${error.message}`);
}
