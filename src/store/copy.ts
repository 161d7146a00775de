import { finished } from "node:stream/promises";
import type { PoolClient } from "pg";
import { from as copyFrom } from "pg-copy-streams";

export type Cell = string | number | boolean | undefined;

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const NEEDS_ESCAPE = /[\\\t\n\r]/g;

/** One row, or part of one, in the text format of COPY. */
export function copyText(cells: readonly Cell[]): string {
  return cells.map(cellText).join("\t");
}

/** `target` is a table with its list of columns. */
export async function copyInto(
  client: PoolClient,
  target: string,
  rows: readonly string[],
): Promise<void> {
  if (rows.length === 0) return;
  const stream = client.query(copyFrom(`copy ${target} from stdin`));
  stream.end(`${rows.join("\n")}\n`);
  await finished(stream);
}

function cellText(cell: Cell): string {
  if (typeof cell === "string") return cell.replace(NEEDS_ESCAPE, (mark) => ESCAPES[mark] ?? mark);
  return cell === undefined ? "\\N" : String(cell);
}
