import { finished } from "node:stream/promises";
import type { PoolClient } from "pg";
import { from as copyFrom } from "pg-copy-streams";

export type Cell = string | number | boolean | undefined;

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const NEEDS_ESCAPE = /[\\\t\n\r]/;
const EVERY_ESCAPE = new RegExp(NEEDS_ESCAPE, "g");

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
  stream.end(toLines(rows));
  await finished(stream);
}

// Row by row, because one accent in a joined text would send all of it down the slow path to UTF-8.
function toLines(rows: readonly string[]): Buffer {
  const bytes = Buffer.allocUnsafe(rows.reduce((size, row) => size + 3 * row.length + 1, 0));
  let end = 0;
  for (const row of rows) {
    end += bytes.write(row, end);
    bytes[end++] = 0x0a;
  }
  return bytes.subarray(0, end);
}

function cellText(cell: Cell): string {
  if (typeof cell !== "string") return cell === undefined ? "\\N" : String(cell);
  return NEEDS_ESCAPE.test(cell)
    ? cell.replace(EVERY_ESCAPE, (mark) => ESCAPES[mark] ?? mark)
    : cell;
}
