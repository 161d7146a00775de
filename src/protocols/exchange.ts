import type { Language } from "../languages/languages.js";
import type { Authority } from "../operations/authorities/records.js";
import type { Session } from "../operations/session/session.js";
import { displayHeading } from "../rules/headings/heading.js";
import { mainHeading } from "../rules/records/authority.js";

/** An HTTP request, with what a protocol needs of it. */
export interface ProtocolRequest {
  /** What follows the protocol's own route, still percent-encoded. Empty, or starting with a slash. */
  readonly path: string;
  /** Those of the address, and then those of a form. */
  readonly parameters: URLSearchParams;
  /** A body that is not a form. */
  readonly body: string | undefined;
  readonly accept: string | undefined;
  readonly language: Language;
}

export interface ProtocolReply {
  readonly status: number;
  readonly type: string;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

/** Its session is always the public's, whatever token came with the request. */
export type Protocol = (session: Session, request: ProtocolRequest) => Promise<ProtocolReply>;

export function plainReply(status: number, text: string): ProtocolReply {
  return { status, type: "text/plain", body: `${text}\n` };
}

export function displayOfRecord({ record, controlNumber }: Authority): string {
  const heading = mainHeading(record);
  return heading ? displayHeading(heading, "--") : controlNumber;
}
