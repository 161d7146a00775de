import { describePosition, readRecords } from "../../src/marc/read.js";

export async function readAll(content, { chunkSize = 65_536, ...options } = {}) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const records = [];
  const faults = [];
  for await (const reading of readRecords(chunks(), options)) {
    if (reading.record) records.push(reading.record);
    else faults.push(`${describePosition(reading.position)}: ${reading.fault}`);
  }
  return { records, faults, fields: records.map(({ fields }) => fields) };
}
