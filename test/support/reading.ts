import { describePosition, readRecords } from "../../src/marc/read.js";

export async function readAll(content, { chunkSize = 65_536, ...options } = {}) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const records = [];
  const faults = [];
  const warnings = [];
  for await (const reading of readRecords(chunks(), {
    ...options,
    warn: (message) => warnings.push(message),
  })) {
    if (reading.record) records.push(reading.record);
    else if (reading.fault) faults.push(`${describePosition(reading.position)}: ${reading.fault}`);
  }
  return { records, faults, warnings, fields: records.map(({ fields }) => fields) };
}

/** The name in the first record's 111, or else why that record was rejected. */
export async function nameIn(content, options) {
  const { fields, faults } = await readAll(content, options);
  return fields[0]?.find(({ tag }) => tag === "111").subfields[0].value.normalize() ?? faults[0];
}
