import { type DataField, dataFields, subfieldValues } from "../../../marc/record.js";
import { mainField } from "../../fields/heading-fields.js";
import { areOtherMeetings, meetingOf } from "../../meeting/meeting.js";
import { entryOf, namesMeeting, tagFor } from "../../meeting/naming.js";
import { isAuthorized } from "../../records/authority.js";
import { isProvisional } from "../../records/provisional.js";
import { citedInField } from "../../resolve/cited-heading.js";
import { mayControl } from "../../resolve/control.js";
import { type Findings, type Numbered, recordsInUseFor } from "../../resolve/findings.js";
import { verdictOn } from "../../resolve/verdict.js";

/**
 * The real record for the meeting of a provisional one: the record that its heading and numbers mean,
 * as if a work had them. A number is enough even under quite another name, but not against a year.
 */
export function realRecordFor<T extends Numbered>(provisional: T, all: Findings<T>): T | undefined {
  const heading = mainField(provisional.record) as DataField;
  const numbers = ["024", "035"]
    .flatMap((tag) => dataFields(provisional.record, tag))
    .flatMap((field) => subfieldValues(field, "a"));
  const field = {
    ...heading,
    tag: tagFor("7", entryOf(heading)),
    subfields: [...heading.subfields, ...numbers.map((value) => ({ code: "0", value }))],
  };
  const isReal = ({ record }: T): boolean => !isProvisional(record) && mayControl(record, field);
  const findings: Findings<T> = {
    ...all,
    namesakesOf: (text) => all.namesakesOf(text).filter(({ authority }) => isReal(authority)),
    recordNumbered: (number) => [all.recordNumbered(number)].find((one) => one && isReal(one)),
  };
  const { status, found } = verdictOn(citedInField(field), findings);
  const [real, another] = found.map(({ authority }) => authority);
  if (!real || another || status === "SPLIT" || !isReal(real) || !isAuthorized(real.record))
    return undefined;
  const [ours, theirs] = [meetingOf(provisional.record), meetingOf(real.record)];
  const main = mainField(real.record);
  if (!main || !namesMeeting(main) || ours.isWhole !== theirs.isWhole) return undefined;
  if (status === "AUTHORIZED") return real;
  // "ICML" may be a variant of one meeting of its series.
  if (ours.isSeries && !theirs.isSeries) return undefined;
  if (status !== "CONTRADICTED") return real;
  const hasItsNumber = numbers
    .flatMap((number) => findings.recordNumbered(number) ?? [])
    .some((one) => recordsInUseFor(one, findings).some(({ id }) => id === real.id));
  return hasItsNumber && !areOtherMeetings(ours, theirs) ? real : undefined;
}
