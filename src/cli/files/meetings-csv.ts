import type { Pool } from "pg";
import { formatAuthorityId } from "../../operations/session/ids.js";
import type { ExportCounts } from "../../operations/transfer/export.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { partsOf } from "../../rules/headings/parts.js";
import { seeFromReferences } from "../../rules/links/references.js";
import { ownThesaurusOf } from "../../rules/links/thesauri.js";
import { namesMeeting } from "../../rules/meeting/naming.js";
import { isAuthorized, mainHeading } from "../../rules/records/authority.js";
import { listIdentifiers } from "../../rules/records/listed-identifiers.js";
import { isProvisional } from "../../rules/records/provisional.js";
import { readAllRecords } from "../../store/read/all-records.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { type Cell, csvLine, csvOpening } from "./csv.js";

const COLUMNS =
  "id record heading name units number dates places variants identifiers uris thesaurus provisional field";

/** One row for each meeting whose heading is in use. Several values in a cell are on lines of their own. */
export async function* meetingsAsCsv(pool: Pool, counts: ExportCounts): AsyncGenerator<string> {
  yield csvOpening(COLUMNS.split(" "));
  for await (const portion of readAllRecords(pool, "AUTHORITY")) {
    const rows = portion.map(cellsOf).filter((cells) => cells !== undefined);
    counts.written += rows.length;
    yield rows.map(csvLine).join("");
  }
}

function cellsOf(authority: StoredRecord): Cell[] | undefined {
  const { id, record, controlNumber } = authority;
  const heading = mainHeading(record);
  if (!heading || !namesMeeting(heading.field) || !isAuthorized(record)) return undefined;
  const identifiers = listIdentifiers(record, controlNumber).filter((one) => !one.isCancelled);
  const parts = partsOf(heading);
  const lines = (texts: readonly string[]): string => [...new Set(texts)].join("\n");
  return [
    formatAuthorityId(id),
    controlNumber,
    displayHeading(heading, "--"),
    parts.name,
    lines(parts.subordinateUnits),
    parts.number,
    lines(parts.dates),
    lines(parts.places),
    lines(seeFromReferences(authority, false).map((one) => displayHeading(one.heading, "--"))),
    lines(
      identifiers.map(({ source, value, uri }) =>
        source && value !== uri ? `(${source})${value}` : value,
      ),
    ),
    lines(identifiers.flatMap(({ uri }) => uri ?? [])),
    ownThesaurusOf(record)?.code,
    isProvisional(record) ? "yes" : "no",
    heading.field,
  ];
}
