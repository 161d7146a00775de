import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionSetNode } from "graphql";
import type { Heading } from "../rules/headings/heading.js";
import type { StoredRecord } from "../store/stored-record.js";

// A list of names is mostly asked for nothing but ids and displays. Those are stored, and answering
// from them takes half the time that reading whole records does. The stand-ins that are made here
// have nothing else, so they may be given only to a selection that `isWithin` these fields.

/** `true` admits whatever is selected inside a field. */
export interface Fields {
  readonly [name: string]: Fields | true;
}

export const HEADING_SUMMARY: Fields = { display: true };
export const AUTHORITY_SUMMARY: Fields = { id: true, heading: HEADING_SUMMARY, works: true };

export interface HeadingSummary {
  /** With `ANY_DASH`. */
  readonly storedDisplay: string;
}

export interface AuthoritySummary {
  readonly id: number;
  readonly heading: Heading;
}

export function headingSummary(storedDisplay: string): Heading {
  return { storedDisplay } satisfies HeadingSummary as unknown as Heading;
}

export function authoritySummary(id: number, display: string): StoredRecord {
  return {
    id,
    heading: headingSummary(display),
  } satisfies AuthoritySummary as unknown as StoredRecord;
}

/** Whether the field in hand has no others selected in it, even ones that a directive may skip. */
export function isWithin(fields: Fields, { fieldNodes, fragments }: GraphQLResolveInfo): boolean {
  const admitsField = (admitted: Fields, { name, selectionSet }: FieldNode): boolean => {
    const inner = name.value === "__typename" || admitted[name.value];
    return inner === true || (inner !== undefined && admitsAll(inner, selectionSet));
  };
  const admitsAll = (admitted: Fields, set: SelectionSetNode | undefined): boolean =>
    (set?.selections ?? []).every((selection) => {
      if (selection.kind === Kind.FIELD) return admitsField(admitted, selection);
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments[selection.name.value];
      return admitsAll(admitted, fragment?.selectionSet);
    });
  return fieldNodes.every(({ selectionSet }) => admitsAll(fields, selectionSet));
}
