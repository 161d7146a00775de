import { Command } from "commander";
import type { Pool } from "pg";
import { formatCount } from "../../languages/en/counts.js";
import type { MarcRecord } from "../../marc/record.js";
import {
  type HeadingChange,
  readHeadingChanges,
  readUses,
} from "../../operations/link/heading-changes.js";
import { formatAuthorityId } from "../../operations/session/ids.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { isDeleted, mainHeading } from "../../rules/records/authority.js";
import { catalogueUrlOf } from "../../rules/works/catalogue-url.js";
import { titleOf } from "../../rules/works/work.js";
import { interruption } from "../../server/processes/interruption.js";
import { type DatabaseOptions, dataOption, withDatabase } from "../database/connect.js";
import { parseDate } from "../dates.js";
import { type Cell, csvLine, csvOpening } from "../files/csv.js";
import { formatOfName } from "../files/format-of-name.js";
import { writeText } from "../files/write-text.js";
import { readCatalogueUrl } from "../settings.js";
import { printError } from "../terminal.js";

interface ChangesFlags extends DatabaseOptions {
  readonly since: Date;
  readonly withWorks?: boolean;
  readonly output?: string;
}

const COLUMNS = ["saved", "change", "id", "authority", "before", "after", "successors"];
const WORK_COLUMNS = ["record", "title", "field", "url"];

export const changesCommand = new Command("changes")
  .description("write a CSV of the headings that were changed, merged, split or deleted")
  .requiredOption("--since <date>", "a day such as 2026-01-31, or a time, in UTC", parseDate)
  .option("--with-works", "only the headings that works use, with a line for each such work")
  .option("--output <file>", "where to write, instead of standard output")
  .addOption(dataOption())
  .action(async (flags: ChangesFlags) => {
    const { output = "-" } = flags;
    if ((formatOfName(output) ?? "csv") !== "csv")
      printError(`${output}: warning: this will be CSV, whatever its name suggests`);
    const [signal, template] = [interruption(), readCatalogueUrl()];
    let lines = 0;
    async function* text(pool: Pool): AsyncGenerator<string> {
      yield csvOpening(flags.withWorks ? [...COLUMNS, ...WORK_COLUMNS] : COLUMNS);
      for await (const rows of readRows(pool, flags, template)) {
        lines += rows.length;
        yield rows.map(csvLine).join("");
      }
    }
    await withDatabase({ ...flags, mustExist: true }, (pool) =>
      writeText(text(pool), output, signal),
    );
    if (flags.output) printError(`Wrote ${formatCount(lines, "row")}.`);
  });

async function* readRows(
  pool: Pool,
  { since, withWorks }: ChangesFlags,
  template: string | undefined,
): AsyncGenerator<Cell[][]> {
  for await (const changes of readHeadingChanges(pool, since)) {
    if (!withWorks) yield changes.map(cellsOf);
    else
      for await (const uses of readUses(pool, changes))
        yield uses.map(({ change, work: { controlNumber, record }, field }) => [
          ...cellsOf(change),
          controlNumber,
          titleOf(record),
          field,
          template && catalogueUrlOf(record, template),
        ]);
  }
}

function cellsOf({ kind, savedAt, authority, former, successors }: HeadingChange): Cell[] {
  const display = (record: MarcRecord): string => {
    const heading = mainHeading(record);
    return heading ? displayHeading(heading, "--") : "";
  };
  const now = isDeleted(authority.record) ? successors : [authority];
  return [
    savedAt.toISOString(),
    kind,
    formatAuthorityId(authority.id),
    authority.controlNumber,
    display(former),
    now.map(({ record }) => display(record)).join("\n"),
    successors.map(({ controlNumber }) => controlNumber).join("\n"),
  ];
}
