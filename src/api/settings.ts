export const MIN_TOKEN_LENGTH = 16;

export interface Settings {
  /** Without it, editing, history, the audit and staff notes are off. */
  readonly editToken?: string;
  /** The MARC code that records made here carry in their 003 and 040. */
  readonly organization?: string;
  /** The only sites whose pages may call the API. Without it, any may read. */
  readonly origins?: readonly string[];
  readonly logLevel?: string;
}
