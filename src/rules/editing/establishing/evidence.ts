import { partnersOf } from "../../../marc/linkage.js";
import { type DataField, type MarcRecord, subfieldValue } from "../../../marc/record.js";
import { contextOf } from "../../fields/field-context.js";
import { matchKey } from "../../headings/keys.js";
import { isMadeHere } from "../../records/provisional.js";
import { bareNameOf, type CitedHeading, citedInField } from "../../resolve/cited-heading.js";
import { isSubjectField } from "../../resolve/control.js";
import type { Findings, Numbered } from "../../resolve/findings.js";
import { keyOfLink } from "../../resolve/record-number.js";
import type { Verdict } from "../../resolve/verdict.js";
import { displayValues, trimEndOf } from "../../text/display-text.js";
import { dateOf, titleOf } from "../../works/work.js";
import { dataField } from "../fields.js";
import { sourceField } from "../new-fields.js";
import { type Extent, nameIn, type TakenName } from "./heading.js";

/** Why a heading that leads to no one record does not get a provisional one. */
export type Obstacle =
  "OTHER_THESAURUS" | "CONTRADICTED" | "AMBIGUOUS" | "SPLIT" | "DELETED" | "MALFORMED";

/** What one field of a work offers for the record of its meeting. */
export interface Evidence {
  /** The same for all forms that differ only in case, accents, punctuation or coding. */
  readonly key: string;
  readonly heading: TakenName;
  /** Variants, numbers and a source. */
  readonly others: readonly DataField[];
}

/** Whether a heading lacks a record that may be made, or else what stands in the way. Undefined if it has its record. */
export function needOfRecord<T extends Numbered>(
  field: DataField,
  cited: CitedHeading,
  { status }: Verdict<T>,
  findings: Findings<T>,
): "LACKING" | Obstacle | undefined {
  if (status === "CONTRADICTED" || status === "AMBIGUOUS" || status === "SPLIT") return status;
  if (status !== "NOT_FOUND") return undefined;
  // In real catalogues these are mostly FAST's wars and disasters.
  if (isSubjectField(field) && subfieldValue(field, "2")?.trim()) return "OTHER_THESAURUS";
  if (!subfieldValue(field, "a")?.trim()) return "MALFORMED";
  const wasDeletedHere = findings
    .namesakesOf(bareNameOf(cited))
    .some(({ authority: { record } }) => record.leader[5] === "d" && isMadeHere(record));
  return wasDeletedHere ? "DELETED" : "LACKING";
}

export function evidenceIn(
  field: DataField,
  work: MarcRecord,
  extent: Extent = "NAME",
): Evidence | "MALFORMED" {
  const cited = citedInField(field, work);
  const [key, context] = [matchKey(bareNameOf(cited)), contextOf(work)];
  const heading = key === "" ? undefined : nameIn(field, context, "1", extent);
  if (!heading) return "MALFORMED";
  const variants = partnersOf(field, work).flatMap(
    (other) => nameIn(other, context, "4", extent)?.field ?? [],
  );
  // Beside a title or a subdivision, a `$0` may be that of the whole heading, and not the meeting's.
  const isWhole = extent === "WHOLE" || cited.readings.at(-1)?.rest.length === 0;
  const numbers = isWhole ? numbersIn(field, cited) : [];
  return { key, heading, others: [...variants, ...numbers, ...sourceFor(work)] };
}

function numbersIn(field: DataField, cited: CitedHeading): DataField[] {
  return displayValues(field, "0").flatMap((text) => {
    const value = text.replace(/^\(uri\)\s*|\.$/g, "");
    if (/^https?:\/\/\S+$/i.test(value))
      return dataField("024", "7 ", [
        { code: "a", value },
        { code: "2", value: "uri" },
      ]);
    const [organization] = /^\([^()]+\)/.exec(keyOfLink(value, cited)) ?? [];
    if (organization === undefined) return [];
    const number = value.startsWith("(") ? value : organization.toUpperCase() + value;
    return dataField("035", "  ", [{ code: "a", value: number }]);
  });
}

const LONGEST_TITLE = 200;

function sourceFor(work: MarcRecord): DataField[] {
  const whole = titleOf(work);
  if (whole === "") return [];
  const kept = [...whole].slice(0, LONGEST_TITLE).join("");
  const title = kept === whole ? whole : `${trimEndOf(kept.replace(/\S+$/, "") || kept, " ,:;")} …`;
  return [sourceField({ citation: [title, dateOf(work)].filter(Boolean).join(", ") })];
}
