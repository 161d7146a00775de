import { isDataField } from "../../marc/record.js";
import { isSeeAlsoTag } from "../fields/heading-fields.js";
import type { Link, RecordWithId } from "../links/references.js";
import { readTracing } from "../links/tracing.js";

/**
 * The links of `held` to a record that says the same of it: each calls the other earlier, or each
 * later. If either also says the opposite, the meeting went back to an old name, and all is well.
 */
export function contradictedLinks<T extends RecordWithId>(
  held: T,
  links: readonly Link<T>[],
): Link<T>[] {
  const directions = (from: number, to: number): Set<string> =>
    new Set(
      links
        .filter(({ source, target }) => source.id === from && target.id === to)
        .flatMap(directionOf),
    );
  return links.filter((link) => {
    const [direction] = link.source.id === held.id ? directionOf(link) : [];
    if (!direction) return false;
    const [ours, theirs] = [
      directions(held.id, link.target.id),
      directions(link.target.id, held.id),
    ];
    return ours.size === 1 && theirs.size === 1 && theirs.has(direction);
  });
}

function directionOf<T extends RecordWithId>({ source: { record }, position }: Link<T>): string[] {
  const field = record.fields[position];
  const relation =
    field && isDataField(field) && isSeeAlsoTag(field.tag) && readTracing(field, record).relation;
  return relation === "EARLIER" || relation === "LATER" ? [relation] : [];
}
