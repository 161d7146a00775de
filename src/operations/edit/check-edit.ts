import type { PoolClient } from "pg";
import type { MarcRecord } from "../../marc/record.js";
import { checkRecord } from "../../rules/checks/check-record.js";
import { type Problem, problem } from "../../rules/checks/problem.js";
import { formatOf } from "../../rules/headings/field-context.js";
import { concernsMeetings, isDeleted, mainField } from "../../rules/records/authority.js";
import { nacoKey } from "../../rules/records/naco.js";
import { type Clash, findClashes } from "../../store/audit/conflicts.js";
import { formatError, nameOf, Refusal, refusal } from "./user-errors.js";

export interface EditBackground {
  /** The version that the record replaces. */
  readonly before?: MarcRecord;
  /** Records whose errors it may inherit. What a cataloguer did not bring in does not stop them. */
  readonly inheritsFrom: readonly MarcRecord[];
  readonly ownIds: readonly number[];
}

/** Refuses a record with a new format error or a new conflict, and returns what is left to warn of. */
export async function checkEdit(
  client: PoolClient,
  record: MarcRecord,
  { before, inheritsFrom, ownIds }: EditBackground,
): Promise<Problem[]> {
  if (
    formatOf(record) !== "AUTHORITY" ||
    (!before && mainField(record) && !concernsMeetings(record))
  ) {
    throw refusal(
      "NOT_A_MEETING",
      "marc",
      "Vedette keeps only authority records that have a 111, 411, 511, 711 or 087.",
      "Vedette ne garde que les notices d’autorité qui ont une zone 111, 411, 511, 711 ou 087.",
    );
  }
  const problems = checkRecord(record);
  const errors = newErrors(
    problems,
    inheritsFrom.flatMap((earlier) => checkRecord(earlier)),
  );
  if (errors.length > 0) throw new Refusal(errors.map(formatError));
  if (isDeleted(record)) return problems;

  const clashes = await findClashes(client, record, ownIds);
  const conflict = clashes.find(
    ({ field, isWithHeading }) => isWithHeading && field === mainField(record),
  );
  const former = before && !isDeleted(before) ? mainField(before) : undefined;
  if (conflict && !(former && nacoKey(former) === nacoKey(conflict.field))) {
    const other = nameOf(conflict.other);
    throw refusal(
      "HEADING_CONFLICT",
      conflict.field.tag,
      `Record ${other} already has this heading. Use that record, or add a qualifier.`,
      `La notice ${other} a déjà cette vedette. Employez cette notice, ou ajoutez un qualificatif.`,
      conflict.other,
    );
  }
  return [...problems, ...clashes.map((clash) => clashWarning(clash, record))];
}

function newErrors(problems: readonly Problem[], inherited: readonly Problem[]): Problem[] {
  const signature = ({ code, tag, indicator, subfield, position }: Problem): string =>
    [code, tag, indicator, subfield, position].join();
  const known = inherited.map(signature);
  return problems.filter((found) => {
    const at = known.indexOf(signature(found));
    if (at >= 0) known.splice(at, 1);
    return at < 0 && found.severity === "ERROR";
  });
}

function clashWarning({ field, other, isWithHeading }: Clash, record: MarcRecord): Problem {
  const occurrence = record.fields.filter(({ tag }) => tag === field.tag).indexOf(field) + 1;
  const [english, french] = isWithHeading
    ? ["the heading", "la vedette"]
    : ["a variant", "une variante"];
  return problem(
    "NAME_CLASH",
    { tag: field.tag, occurrence },
    `This name is also ${english} of record ${nameOf(other)}. Qualify one of the two.`,
    `Ce nom est aussi ${french} de la notice ${nameOf(other)}. Qualifiez l’un des deux.`,
  );
}
