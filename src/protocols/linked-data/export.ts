import type { Session } from "../../operations/session/session.js";
import type { ExportCounts } from "../../operations/transfer/export.js";
import { readAllAuthorities } from "../../operations/transfer/harvest.js";
import { describeRecord } from "./describe.js";
import type { RdfWriter } from "./graph.js";

/** The text of an RDF file with every authority record, as the public sees it. */
export async function* exportRdf(
  session: Session,
  { write, frame }: RdfWriter,
  counts: ExportCounts,
): AsyncGenerator<string> {
  const [opening, separator, closing] = frame;
  yield opening;
  for await (const [own, authorities] of readAllAuthorities(session)) {
    const resources = await Promise.all(
      authorities.map((authority) => describeRecord(own, authority)),
    );
    yield (counts.written > 0 ? separator : "") + resources.map(write).join(separator);
    counts.written += resources.length;
  }
  yield closing;
}
