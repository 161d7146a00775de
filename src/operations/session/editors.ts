import { hash, randomBytes } from "node:crypto";
import { quote } from "../../marc/errors.js";
import { normalize } from "../../marc/text/normalize.js";
import type { Queryable } from "../../store/db/queryable.js";
import { findEditorByToken, findEditors } from "../../store/read/editors.js";
import { removeToken, saveToken } from "../../store/write/editors.js";
import type { Access } from "./access.js";
import { accessOf } from "./access.js";
import { OperationError } from "./errors.js";
import type { Databases, Session } from "./session.js";

/** It tells an editor's token from whatever else a proxy may send, which then costs no look-up. */
const TOKEN_PREFIX = "vedette_";
const MAX_NAME_LENGTH = 100;

export function newToken(): string {
  return TOKEN_PREFIX + randomBytes(24).toString("hex");
}

/** The token is returned this once. Only its digest is kept. */
export async function addEditor(database: Queryable, given: string): Promise<string> {
  const name = normalize(given).trim();
  if (name === "" || name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name))
    throw new OperationError(
      "BAD_INPUT",
      `A name must be one line of 1 to ${MAX_NAME_LENGTH} characters.`,
    );
  const token = newToken();
  if (await saveToken(database, name, hash("sha256", token))) return token;
  throw new OperationError(
    "BAD_INPUT",
    `${quote(name)} has a token already. To replace it, withdraw it first.`,
  );
}

export async function withdrawEditor(database: Queryable, name: string): Promise<void> {
  if (!(await removeToken(database, normalize(name).trim())))
    throw new OperationError("BAD_INPUT", `No editor called ${quote(name)} has a token.`);
}

async function hasNamedEditors(database: Queryable): Promise<boolean> {
  return (await findEditors(database)).some(({ hasToken }) => hasToken);
}

/** It asks the primary each time, so a token that is withdrawn stops working at once on every server. */
export async function identifyCaller(
  { primary }: Databases,
  token: string | undefined,
  editToken: string | undefined,
): Promise<{ access: Access; editor?: string }> {
  const access = accessOf(token, editToken);
  if (access === "EDITOR" || !token?.startsWith(TOKEN_PREFIX)) return { access };
  const editor = await findEditorByToken(primary, hash("sha256", token));
  return editor === undefined ? { access } : { access: "EDITOR", editor };
}

export async function isEditingOn({ access, database }: Session): Promise<boolean> {
  return access !== "OFF" || hasNamedEditors(database);
}
