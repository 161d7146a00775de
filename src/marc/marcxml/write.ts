import { MarcError } from "../errors.js";
import { type Field, isDataField, type MarcRecord } from "../record.js";

export const NAMESPACE = "http://www.loc.gov/MARC21/slim";
const FORBIDDEN_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function writeMarcXml(record: MarcRecord): string {
  return [
    `<record xmlns="${NAMESPACE}">`,
    `  <leader>${escapeXml(record.leader, "the leader")}</leader>`,
    ...record.fields.flatMap(fieldLines),
    "</record>\n",
  ].join("\n");
}

function fieldLines(field: Field): string[] {
  const xml = (text: string): string => escapeXml(text, `field ${field.tag}`);
  if (!isDataField(field)) {
    return [`  <controlfield tag="${field.tag}">${xml(field.value)}</controlfield>`];
  }
  return [
    `  <datafield tag="${field.tag}" ind1="${xml(field.indicator1)}" ind2="${xml(field.indicator2)}">`,
    ...field.subfields.map(
      ({ code, value }) => `    <subfield code="${xml(code)}">${xml(value)}</subfield>`,
    ),
    "  </datafield>",
  ];
}

// Tabs and line ends become references because a parser would normalize the literal ones.
function escapeXml(text: string, subject: string): string {
  const [forbidden] = FORBIDDEN_IN_XML.exec(text) ?? [];
  if (forbidden !== undefined) {
    const hex = forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new MarcError(`${subject} holds the character U+${hex}, which XML cannot carry`);
  }
  return text.replace(/[&<>"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}
