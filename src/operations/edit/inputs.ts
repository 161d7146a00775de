import type { StructuredChanges } from "../../rules/editing/structured.js";
import type { Decision } from "../../rules/editing/three-way/record.js";
import type { HeadingInput } from "../../rules/headings/building/input.js";

export interface EditInput {
  /** Gives the same answer as the real change, and saves nothing. */
  readonly dryRun?: boolean | null;
}

interface HeldRecordInput extends EditInput {
  readonly id: string;
  /** The change is refused if the record is at another version. */
  readonly expectedVersion?: number | null;
}

export interface CreateInput extends EditInput, StructuredChanges {
  readonly marc?: string | null;
}

export interface UpdateInput
  extends HeldRecordInput,
    Pick<StructuredChanges, "heading" | "details" | "replaceFields" | "removeFields"> {
  readonly marc?: string | null;
  readonly addVariants?: StructuredChanges["variants"];
  readonly addSeeAlso?: StructuredChanges["seeAlso"];
  readonly addEquivalents?: StructuredChanges["equivalents"];
  readonly addGovernmentNumbers?: StructuredChanges["governmentNumbers"];
  readonly addSources?: StructuredChanges["sources"];
  readonly addNotes?: StructuredChanges["notes"];
  readonly basedOnVersion?: number | null;
  readonly decisions?: readonly Decision[] | null;
  readonly confirm?: boolean | null;
  readonly addFields?: StructuredChanges["fields"];
}

export interface NameChangeInput extends HeldRecordInput, Pick<StructuredChanges, "sources"> {
  readonly newHeadings?: readonly HeadingInput[];
  readonly successorIds?: readonly string[];
}

export interface DeleteInput extends HeldRecordInput {
  readonly reason?: string | null;
}

export interface MergeInput extends HeldRecordInput {
  readonly intoId: string;
  readonly expectedIntoVersion?: number | null;
}

export interface RestoreInput extends HeldRecordInput {
  readonly version: number;
}
