import { controlValue, type DataField, type MarcRecord } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { isSubjectField } from "../resolve/control.js";

/**
 * The position in the 008 that has `b` where a heading is not to be used so.
 * https://www.loc.gov/marc/authority/ad008.html
 */
const POSITIONS = { NOT_FOR_NAME_ENTRIES: 14, NOT_FOR_SUBJECTS: 15, NOT_FOR_SERIES: 16 } as const;

export type ForbiddenUse = keyof typeof POSITIONS;

/** A meeting's name is no series by itself, so 008/16 counts only in the record of a name with its title. */
export function forbiddenUseOf(authority: MarcRecord, field: DataField): ForbiddenUse | undefined {
  const heading = mainField(authority);
  const hasTitle = heading && elementsOf(heading).some(({ kind }) => kind === "TITLE");
  const isSeries = field.tag[0] === "8" && hasTitle;
  const use = isSubjectField(field)
    ? "NOT_FOR_SUBJECTS"
    : isSeries
      ? "NOT_FOR_SERIES"
      : "NOT_FOR_NAME_ENTRIES";
  return controlValue(authority, "008")?.[POSITIONS[use]] === "b" ? use : undefined;
}
