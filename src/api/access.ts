import { hash, timingSafeEqual } from "node:crypto";
import { defaultFieldResolver, type GraphQLObjectType, type GraphQLSchema } from "graphql";
import { requestError } from "./errors.js";
import { MIN_TOKEN_LENGTH } from "./settings.js";

/** Who is asking. `OFF`: nobody can be an editor, because the server has no token. */
export type Access = "EDITOR" | "READER" | "OFF";

/** What is for editors alone, besides every mutation. */
const GUARDED: Readonly<Record<string, readonly string[]>> = {
  Query: ["audit"],
  Location: ["staffNotes"],
  Authority: ["history", "staffNotes"],
};

export function accessOf(authorization: string | undefined, token: string | undefined): Access {
  if (token === undefined) return "OFF";
  const [, given] = /^Bearer +(\S+)$/i.exec(authorization ?? "") ?? [];
  // Digests have one length, so the comparison gives away neither the token nor how long it is.
  const isRight =
    given !== undefined &&
    timingSafeEqual(hash("sha256", given, "buffer"), hash("sha256", token, "buffer"));
  return isRight ? "EDITOR" : "READER";
}

/** Puts the check in front of the resolvers, so that a mutation added later cannot be left open. */
export function guard(schema: GraphQLSchema): GraphQLSchema {
  const mutations = Object.keys(schema.getMutationType()?.getFields() ?? {});
  for (const [typeName, names] of Object.entries({ ...GUARDED, Mutation: mutations })) {
    const fields = Object.values((schema.getType(typeName) as GraphQLObjectType).getFields());
    for (const field of fields.filter(({ name }) => names.includes(name))) {
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (source, args, context: { access: Access }, info) => {
        requireEditor(context.access, field.name);
        return resolve(source, args, context, info);
      };
    }
  }
  return schema;
}

function requireEditor(access: Access, name: string): void {
  if (access === "OFF") {
    throw requestError(
      "EDITING_OFF",
      `"${name}" is off. To turn it on, start Vedette with VEDETTE_EDIT_TOKEN set to a secret of ${MIN_TOKEN_LENGTH} characters or more.`,
    );
  }
  if (access === "READER") {
    throw requestError(
      "UNAUTHENTICATED",
      `"${name}" needs the header "Authorization: Bearer" with the edit token.`,
    );
  }
}
