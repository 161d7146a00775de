import type { AnyHeading } from "../operations/authorities/listed-names.js";
import { loadName } from "../operations/authorities/listed-names.js";
import type { AnyAuthority, Authority } from "../operations/authorities/records.js";
import { loadAuthority } from "../operations/authorities/records.js";
import type { Heading } from "../rules/headings/heading.js";
import type { Context } from "./context.js";

// A list gives ids and displays. These make resolvers for the fields that need more, and read it first.

type Read<Source, Arguments, Result> = (
  source: Source,
  args: Arguments,
  context: Context,
) => Result | Promise<Result>;

export function withRecord<Arguments, Result>(
  read: Read<Authority, Arguments, Result>,
): Read<AnyAuthority, Arguments, Result> {
  return (source, args, context) =>
    "record" in source
      ? context.session.turns.take(() => read(source, args, context))
      : loadAuthority(context.session, source.id).then((authority) =>
          context.quota.makeAndPay(() => read(authority, args, context)),
        );
}

export function withField<Arguments, Result>(
  read: Read<Heading, Arguments, Result>,
): Read<AnyHeading, Arguments, Result> {
  return (source, args, context) =>
    "field" in source
      ? context.session.turns.take(() => read(source, args, context))
      : loadName(context.session, source).then(({ heading }) =>
          context.quota.makeAndPay(() => read(heading, args, context)),
        );
}
