import { type FieldNode, type GraphQLResolveInfo, Kind, type SelectionSetNode } from "graphql";
import { displayHeading, type Heading, withDash } from "../rules/headings/heading.js";
import { mainHeading } from "../rules/records/authority.js";
import type { StoredRecord } from "../store/rows/stored-record.js";
import type { Summary } from "../store/rows/summaries.js";

// A list of names is mostly asked for nothing but ids and displays. Those are stored, and answering
// from them takes half the time that reading whole records does. The stand-ins that are made here
// have nothing else, so they may be given only to a selection that `isWithin` these fields.

/** `true` admits whatever is selected inside a field. */
export interface Fields {
  readonly [name: string]: Fields | true;
}

export const HEADING_SUMMARY: Fields = { display: true };
export const AUTHORITY_SUMMARY: Fields = { id: true, heading: HEADING_SUMMARY, works: true };

export function connectionOf(node: Fields): Fields {
  return { nodes: node, edges: { cursor: true, node }, pageInfo: true };
}

interface HeadingSummary {
  readonly storedDisplay: string;
}

interface AuthoritySummary {
  readonly id: number;
  readonly heading: Heading;
}

export function headingSummary(storedDisplay: string): Heading {
  return { storedDisplay } satisfies HeadingSummary as unknown as Heading;
}

export function authoritySummary({ authorityId: id, authorityDisplay }: Summary): StoredRecord {
  const heading = headingSummary(authorityDisplay);
  return { id, heading } satisfies AuthoritySummary as unknown as StoredRecord;
}

export function displayOf(heading: Heading | HeadingSummary, dash: string): string {
  return "storedDisplay" in heading
    ? withDash(heading.storedDisplay, dash)
    : displayHeading(heading, dash);
}

export function headingOfAuthority(
  authority: StoredRecord | AuthoritySummary,
): Heading | undefined {
  return "heading" in authority ? authority.heading : mainHeading(authority.record);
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
