import { createReadStream } from "node:fs";
import { describePosition, readRecords } from "../../src/marc/read.js";
import { type DataField, isDataField, type MarcRecord } from "../../src/marc/record.js";
import { proposeHeading } from "../../src/rules/citations/drafts/proposal.js";
import { elementsOf } from "../../src/rules/fields/elements.js";
import { matchKey } from "../../src/rules/headings/keys.js";
import { meetingIn } from "../../src/rules/meeting/meeting.js";
import { printHead, printShare } from "./shares.js";

/** A work's title, and the one meeting that its cataloguer gave it. */
function labelOf({ fields }: MarcRecord): { title: string; heading: DataField } | undefined {
  const data = fields.filter(isDataField);
  const [heading, another] = data.filter(({ tag }) => tag === "111" || tag === "711");
  const title = data
    .find(({ tag }) => tag === "245")
    ?.subfields.flatMap(({ code, value }) => ("abnp".includes(code) ? value : []))
    .join(" ");
  return title && heading && !another ? { title, heading } : undefined;
}

function partsOf(field: DataField): { name: string; number?: number; year?: number } {
  const { number, years } = meetingIn(elementsOf(field));
  const name = field.subfields.find(({ code }) => code === "a")?.value ?? "";
  return { name: matchKey(name.replace(/\([^()]*\)/g, "")), number, year: years?.[0] };
}

/** From the titles alone, without a file's towns and series. A part counts only where the title has it. */
export async function scoreDrafts(files: readonly string[], showsMisses: boolean): Promise<void> {
  const counts = {
    name: { right: 0, all: 0 },
    year: { right: 0, all: 0 },
    number: { right: 0, all: 0 },
  };
  for (const file of files) {
    for await (const reading of readRecords(createReadStream(file))) {
      if (!("record" in reading) || !reading.record) {
        console.warn(
          `${file}: passed over ${describePosition(reading.position)}, which cannot be read`,
        );
        continue;
      }
      const { title, heading } = labelOf(reading.record) ?? {};
      if (!title || !heading) continue;
      const field = proposeHeading(title, "eng")?.heading.field;
      const [own, drafted] = [partsOf(heading), field && partsOf(field)];
      const isReachable = {
        name: matchKey(title).includes(own.name),
        year: title.includes(String(own.year)),
        number: own.number !== undefined && drafted?.number !== undefined,
      };
      for (const part of ["name", "year", "number"] as const) {
        if (!isReachable[part]) continue;
        counts[part].all++;
        counts[part].right += Number(drafted?.[part] === own[part]);
        if (showsMisses && drafted?.[part] !== own[part])
          console.log(JSON.stringify({ title, part, right: own[part], drafted: drafted?.[part] }));
      }
    }
  }
  printHead();
  printShare("The name, where the title has it word for word", counts.name.right, counts.name.all);
  printShare("The year, where the title has it", counts.year.right, counts.year.all);
  printShare(
    "The number, where the draft and the heading have one",
    counts.number.right,
    counts.number.all,
  );
}
