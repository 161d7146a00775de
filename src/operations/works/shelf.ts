import { dataFields } from "../../marc/record.js";
import type { CopyNote } from "../../rules/works/copy-note.js";
import { copyNoteOf } from "../../rules/works/copy-note.js";
import type { Location } from "../../rules/works/location.js";
import { locationsOf } from "../../rules/works/location.js";
import { findHoldings } from "../../store/works/holdings.js";
import { requireEditor } from "../session/access.js";
import type { Quota } from "../session/budget.js";
import type { Session } from "../session/session.js";
import { batched } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";

import type { Work } from "./work.js";

const loadHoldings = batched(async (session, workIds: readonly number[]) => {
  const holdings = await findHoldings(session.database, workIds, session.budget.recordsLeft + 1);
  session.budget.spendRecords(holdings.flat().length);
  return holdings.map((records) => records.map((one) => visibleTo(session, one).record));
});

export async function listLocations(
  session: Session,
  work: Work,
  quota: Quota,
): Promise<Location[]> {
  const holdings = await loadHoldings(session, work.id);
  return quota.makeAndPay(() => [work.record, ...holdings].flatMap(locationsOf));
}

export async function listCopyNotes(
  session: Session,
  work: Work,
  quota: Quota,
): Promise<CopyNote[]> {
  const holdings = await loadHoldings(session, work.id);
  return quota.makeAndPay(() =>
    [work.record, ...holdings]
      .filter(({ isUnimarc }) => !isUnimarc)
      .flatMap((record) => dataFields(record, "562").map(copyNoteOf)),
  );
}

export function readLocationStaffNotes(session: Session, location: Location): readonly string[] {
  requireEditor(session, "staffNotes");
  return location.staffNotes;
}
