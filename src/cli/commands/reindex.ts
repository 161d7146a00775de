import { Command } from "commander";
import { formatCount } from "../../languages/en/counts.js";
import { interruption } from "../../server/processes/interruption.js";
import { reindex } from "../../store/write/reindex.js";
import { type DatabaseOptions, dataOption, withDatabase } from "../database/connect.js";
import { printLine } from "../terminal.js";

export const reindexCommand = new Command("reindex")
  .description("rebuild the browse list and all else that is derived from the stored records")
  .addOption(dataOption())
  .action(async (options: DatabaseOptions) => {
    const signal = interruption();
    const count = await withDatabase(options, (pool) => reindex(pool, signal));
    printLine(`Reindexed ${formatCount(count, "record")}.`);
  });
