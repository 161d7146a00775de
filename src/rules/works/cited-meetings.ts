import { type DataField, isDataField, type MarcRecord, type Subfield } from "../../marc/record.js";
import { elementsOf } from "../fields/elements.js";
import { formatOf } from "../fields/field-context.js";
import { bareText } from "../headings/marks.js";
import { namesMeeting, tagFor } from "../meeting/naming.js";
import { isSubjectField } from "../resolve/control.js";
import { trimEndOf } from "../text/display-text.js";

/** A meeting as a bibliographic record names it. */
export interface CitedMeeting {
  /** The field's index in the record. */
  readonly position: number;
  readonly role: "BY" | "ABOUT";
  /** As a MARC 21 bibliographic field, whatever the record's format. */
  readonly field: DataField;
}

const UNIMARC_ROLES: Readonly<Record<string, CitedMeeting["role"]>> = {
  "601": "ABOUT",
  "710": "BY",
  "711": "BY",
  "712": "BY",
};

/** From UNIMARC's subfield codes to those of MARC 21. */
const MARC21_CODES: Readonly<Record<string, string>> = {
  a: "a",
  b: "e",
  c: "g",
  d: "n",
  e: "c",
  f: "d",
  j: "v",
  x: "x",
  y: "z",
  z: "y",
  "3": "0",
};

export function citedMeetings(record: MarcRecord): CitedMeeting[] {
  const format = formatOf(record);
  if (format === "AUTHORITY" || format === "HOLDINGS") return [];
  return record.fields.flatMap((stored, position) => {
    if (!isDataField(stored)) return [];
    const field = format === "UNIMARC" ? fromUnimarc(stored) : stored;
    if (!field || !"1678".includes(field.tag.charAt(0)) || field.tag === "880") return [];
    if (!namesMeeting(field) || elementsOf(field).length === 0) return [];
    return { position, role: isSubjectField(field) ? "ABOUT" : "BY", field };
  });
}

/** In UNIMARC these tags are for any corporate name. The first indicator is 1 for a meeting, and 0 for a body. */
function fromUnimarc(field: DataField): DataField | undefined {
  const role = UNIMARC_ROLES[field.tag];
  if (!role || !"01".includes(field.indicator1)) return undefined;
  const marc21 = asMarc21(field, role);
  if (field.indicator1 === "1") return marc21;
  return {
    ...marc21,
    tag: tagFor(marc21.tag.charAt(0), "BODY"),
    indicator1: field.indicator2 === "1" ? "1" : "2",
    subfields: marc21.subfields.map((one) => (one.code === "e" ? { ...one, code: "b" } : one)),
  };
}

/** A UNIMARC name that does not say whether it is a meeting's, and has the parts of one. */
export function mayBeUnmarkedMeeting({ tag, indicator1, subfields }: DataField): boolean {
  return (
    tag in UNIMARC_ROLES &&
    !"01".includes(indicator1) &&
    subfields.some(({ code }) => code === "d" || code === "f")
  );
}

function asMarc21({ subfields }: DataField, role: CitedMeeting["role"]): DataField {
  const recoded: Subfield[] = [];
  for (const { code, value } of subfields) {
    const name = "gh".includes(code) ? recoded.findLastIndex((one) => "ae".includes(one.code)) : -1;
    const start = recoded[name];
    // An inverted name is in parts: `$aMorvan$gYves$hSymposium` is "Morvan (Yves) Symposium".
    if (start) {
      const part = code === "g" ? `(${withoutMarks(value)})` : value.trim();
      recoded[name] = { code: start.code, value: `${trimEndOf(start.value, " ,")} ${part}` };
    } else if (MARC21_CODES[code]) {
      const text = "cdef".includes(code) ? withoutMarks(value) : value;
      recoded.push({
        code: MARC21_CODES[code],
        value: code === "d" ? text.replace(/^0+(?=\d)/, "") : text,
      });
    }
  }
  // UNIMARC's letters put the place before the date, and headings have the date first.
  const qualifier = recoded.filter(({ code }) => "ndc".includes(code));
  const sorted = qualifier.toSorted((a, b) => "ndc".indexOf(a.code) - "ndc".indexOf(b.code));
  return {
    tag: tagFor(role === "ABOUT" ? "6" : "7"),
    indicator1: "2",
    indicator2: role === "ABOUT" ? "4" : " ",
    subfields: recoded.map((subfield) => sorted[qualifier.indexOf(subfield)] ?? subfield),
  };
}

// UNIMARC leaves punctuation to the display, but catalogues store their own: "(05 ;", "; Roma>".
function withoutMarks(value: string): string {
  const text = trimEndOf(value.replace(/^[\s<;:,]+/, "").replace(/>\.?\s*$/, ""), " \u00a0;:,");
  return bareText({ kind: "PLACE", text }).replace(/^(\d+)\.$/, "$1");
}
