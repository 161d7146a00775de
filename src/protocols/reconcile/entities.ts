import type { Language } from "../../languages/languages.js";
import { phrase } from "../../languages/phrase.js";
import type { Authority } from "../../operations/authorities/records.js";
import { findAuthority } from "../../operations/authorities/records.js";
import { OperationError } from "../../operations/session/errors.js";
import { formatAuthorityId, uriOf } from "../../operations/session/ids.js";
import type { Session } from "../../operations/session/session.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { detailsOf } from "../../rules/links/details.js";
import { seeFromReferences } from "../../rules/links/references.js";
import { isDeleted } from "../../rules/records/authority.js";
import { issuerOf } from "../../rules/records/listed-identifiers.js";
import type { ProtocolReply } from "../exchange.js";
import { displayOfRecord } from "../exchange.js";
import { element, elementWith, htmlReply, type Markup } from "../markup.js";

export const MEETING_TYPE = "meeting";

export function meetingType(language: Language): { id: string; name: string } {
  return { id: MEETING_TYPE, name: phrase("meeting")[language] };
}

export function entityOf(authority: Authority): { id: string; name: string } {
  return { id: formatAuthorityId(authority.id), name: displayOfRecord(authority) };
}

/** The id of an entity or a property, as a client sent it. `subject` is what a message calls it. */
export function idOf(given: unknown, subject: string): string {
  if (typeof given !== "object" || given === null) return String(given);
  throw new OperationError("BAD_INPUT", `${subject} must be a text, not an object or a list.`);
}

/** What tells two records of one name apart. */
export function describe(authority: Authority): string {
  const { record, controlNumber } = authority;
  return [
    [issuerOf(record), controlNumber].filter(Boolean).join(" "),
    ...variantsOfEntity(authority).slice(0, 2),
  ].join(" · ");
}

export function variantsOfEntity(authority: Authority): string[] {
  return seeFromReferences(authority, false).map(({ heading }) => displayHeading(heading, "--"));
}

const NO_RECORD = phrase("noSuchRecord");
const DELETED = phrase("deleted");
const ALSO = phrase("also");
const MAX_VARIANTS = 5;

export async function preview(
  session: Session,
  id: string,
  language: Language,
): Promise<ProtocolReply> {
  const authority = await findAuthority(session, id);
  if (!authority) return htmlReply(404, language, id, element("p", NO_RECORD[language]));
  const link = elementWith(
    "a",
    { href: uriOf(session.baseUrl, authority.id), target: "_blank" },
    displayOfRecord(authority),
  );
  return htmlReply(200, language, displayOfRecord(authority), [
    element("h1", link),
    summaryOf(authority, language),
  ]);
}

export async function flyout(session: Session, id: string, language: Language): Promise<string> {
  const authority = await findAuthority(session, id);
  const content = authority
    ? [element("p", element("b", displayOfRecord(authority))), summaryOf(authority, language)]
    : NO_RECORD[language];
  return element("div", content).source;
}

function summaryOf(authority: Authority, language: Language): Markup[] {
  const { record, controlNumber } = authority;
  const { startDate, endDate, types, places, bodies } = detailsOf(record);
  const variants = variantsOfEntity(authority).slice(0, MAX_VARIANTS);
  const facts = [
    [...new Set([startDate, endDate])].filter(Boolean).join(" – "),
    ...[...types, ...places, ...bodies].map(({ text }) => text[language]),
  ];
  return [
    isDeleted(record) && DELETED[language],
    facts.filter(Boolean).join(" · "),
    variants.length > 0 && ALSO[language] + variants.join(" · "),
    [issuerOf(record), controlNumber].filter(Boolean).join(" "),
  ].flatMap((line) => (line ? element("p", line) : []));
}
