import type { Phrase } from "../../languages/phrase.js";
import { VedetteError } from "../../marc/errors.js";
import { describePath, type Problem } from "../../rules/checks/problem.js";
import type { Conflict } from "../../rules/editing/three-way/record.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { mainHeading } from "../../rules/records/authority.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { formatAuthorityId } from "../session/ids.js";

export type UserErrorCode =
  | "ALREADY_DELETED"
  | "ALREADY_UNDONE"
  | "EDIT_CONFLICT"
  | "FORMAT_ERROR"
  | "HEADING_CONFLICT"
  | "INVALID_INPUT"
  | "NOT_A_MEETING"
  | "NOT_FOUND"
  | "NUMBER_CHANGED"
  | "NUMBER_TAKEN"
  | "STALE_VERSION"
  | "UNREADABLE_MARC";

export interface UserError<Other = StoredRecord> {
  readonly code: UserErrorCode;
  readonly path: string;
  readonly message: Phrase;
  readonly problem?: Problem;
  readonly other?: Other;
}

/** Ends an edit before anything is written. */
export class Refusal extends VedetteError {
  readonly userErrors: readonly UserError[];
  readonly conflicts: readonly Conflict[];

  constructor(userErrors: readonly UserError[], conflicts: readonly Conflict[] = []) {
    super(userErrors[0]?.message.EN);
    this.userErrors = userErrors;
    this.conflicts = conflicts;
  }
}

export function refusal(
  code: UserErrorCode,
  path: string,
  message: Phrase,
  other?: StoredRecord,
): Refusal {
  return new Refusal([{ code, path, message, other }]);
}

export function formatError(problem: Problem): UserError {
  return { code: "FORMAT_ERROR", path: describePath(problem), message: problem.message, problem };
}

/** `au12 (n 79000001, Expo)` */
export function nameOf({ id, controlNumber, record }: StoredRecord): string {
  const heading = mainHeading(record);
  return `${formatAuthorityId(id)} (${[controlNumber, ...(heading ? [displayHeading(heading)] : [])].join(", ")})`;
}
