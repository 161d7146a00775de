import type { PoolClient } from "pg";
import { BLANK_RECORD, numbered, stamped } from "../../rules/editing/housekeeping.js";
import { controlText } from "../../rules/records/identifiers.js";
import { ownNumber } from "../../rules/records/identity.js";
import { findByIdentity } from "../../store/read/authorities.js";
import { findNextId } from "../../store/write/write-versions.js";
import { checkEdit } from "./check-edit.js";
import type { CreateInput } from "./inputs.js";
import type { Plan } from "./plan.js";
import { readMarc, withChanges } from "./read-input.js";
import { nameOf, refusal } from "./user-errors.js";

export async function planCreation(
  client: PoolClient,
  input: CreateInput,
  organization: string,
): Promise<Plan> {
  const read = await readMarc(input.marc, BLANK_RECORD);
  const given = withChanges(read.record, input);
  const id = await findNextId(client);
  // Records imported from another Vedette may have taken the number that goes with this id.
  for (let serial = id; ; serial++) {
    const record = stamped(
      numbered(given, ownNumber(String(serial)), organization),
      undefined,
      new Date(),
    );
    const holder = await findByIdentity(client, record);
    if (holder && !controlText(given, "001")) continue;
    if (holder) {
      throw refusal(
        "NUMBER_TAKEN",
        "001",
        `Record ${nameOf(holder)} has this number. Update that record, or leave the 001 out.`,
        `La notice ${nameOf(holder)} porte ce numéro. Modifiez cette notice, ou omettez la zone 001.`,
        holder,
      );
    }
    const warnings = await checkEdit(client, record, { inheritsFrom: [], ownIds: [] });
    const controlNumber = controlText(record, "001") ?? "";
    return {
      versions: [{ id, controlNumber, version: 1, record }],
      origin: "EDIT",
      warnings: [...read.warnings, ...warnings],
    };
  }
}
