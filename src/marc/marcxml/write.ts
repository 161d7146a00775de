import { MarcError } from "../errors.js";
import { type Field, isDataField, type MarcRecord } from "../record.js";
import { escapeXml, FORBIDDEN_IN_XML } from "../text/xml.js";

export const NAMESPACE = "http://www.loc.gov/MARC21/slim";
export function writeMarcXml(record: MarcRecord): string {
  return [
    `<record xmlns="${NAMESPACE}">`,
    `  <leader>${checkedXml(record.leader, "the leader")}</leader>`,
    ...record.fields.flatMap(fieldLines),
    "</record>\n",
  ].join("\n");
}

function fieldLines(field: Field): string[] {
  const xml = (text: string): string => checkedXml(text, `field ${field.tag}`);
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

function checkedXml(text: string, subject: string): string {
  const [forbidden] = text.match(FORBIDDEN_IN_XML) ?? [];
  if (forbidden !== undefined) {
    const hex = forbidden.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new MarcError(`${subject} holds the character U+${hex}, which XML cannot carry`);
  }
  return escapeXml(text);
}
