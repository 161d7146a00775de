import { formatField } from "../../marc/field-text.js";
import { type Field, isDataField } from "../../marc/record.js";
import { REPEATS_OWN_HEADING } from "../../rules/checks/self-references.js";
import { displayHeading } from "../../rules/headings/heading.js";
import { mainHeading } from "../../rules/records/authority.js";
import { type Phrase, phrase } from "../../rules/text/language.js";
import type { Finding, FindingKind } from "./finding.js";

const MESSAGES: Readonly<Record<FindingKind, (other: string, heading: string) => Phrase>> = {
  DUPLICATE_RECORD: (other) =>
    phrase(
      `Record ${other} is another version of this one, stored apart. Merge the two, or import a deletion of the outdated one.`,
      `La notice ${other} est une autre version de celle-ci, enregistrée à part. Fusionnez les deux, ou importez la suppression de la plus ancienne.`,
    ),
  LIKELY_DUPLICATE: (other, heading) =>
    phrase(
      `Record ${other}, “${heading}”, is probably of the same meeting. Merge the two, or link them if they differ.`,
      `La notice ${other}, « ${heading} », décrit sans doute la même réunion. Fusionnez les deux, ou liez-les si elles diffèrent.`,
    ),
  HEADING_CONFLICT: (other) =>
    phrase(
      `Record ${other} has the same heading. Merge the two, or add a qualifier to one.`,
      `La notice ${other} a la même vedette. Fusionnez les deux, ou ajoutez un qualificatif à l’une.`,
    ),
  VARIANT_CONFLICT: (other) =>
    phrase(
      `This variant is the heading of record ${other}. Qualify it, remove it, or make it a see-also.`,
      `Cette variante est la vedette de la notice ${other}. Qualifiez-la, retirez-la, ou faites-en un « voir aussi ».`,
    ),
  LINK_TO_NOTHING: () =>
    phrase(
      "No record here has this heading. Load or create it, or correct the link.",
      "Aucune notice ici n’a cette vedette. Chargez-la ou créez-la, ou corrigez le lien.",
    ),
  LINK_TO_DELETED: (other) =>
    phrase(
      `Record ${other} has been deleted. Link to its successor, or remove the link.`,
      `La notice ${other} a été supprimée. Renvoyez à celle qui la remplace, ou retirez le lien.`,
    ),
  CONTRADICTORY_LINKS: (other) =>
    phrase(
      `This record and record ${other} each call the other earlier, or each later. Turn one link round.`,
      `Cette notice et la notice ${other} se disent l’une l’autre antérieures, ou postérieures. Inversez un des liens.`,
    ),
  WORK_HEADING_VARIANT: (other, heading) =>
    phrase(
      `This is not the authorized form. Use “${heading}” (record ${other}).`,
      `Ce n’est pas la forme retenue. Employez « ${heading} » (notice ${other}).`,
    ),
  WORK_HEADING_REPLACED: (other, heading) =>
    other
      ? phrase(
          `This heading has been replaced. Use “${heading}” (record ${other}).`,
          `Cette vedette a été remplacée. Employez « ${heading} » (notice ${other}).`,
        )
      : phrase(
          "This heading has been split. Choose among its successors.",
          "Cette vedette a été scindée. Choisissez parmi celles qui la remplacent.",
        ),
  WORK_HEADING_UNKNOWN: () =>
    phrase(
      "No one record has this name. Correct the heading, or create its record.",
      "Ce nom ne désigne aucune notice précise. Corrigez la vedette, ou créez sa notice.",
    ),
};

export function describeFinding({ kind, holder, position, other }: Finding): {
  field: string;
  message: Phrase;
} {
  const field = holder.record.fields[position] as Field;
  const heading = other && mainHeading(other.record);
  return {
    field: isDataField(field) ? formatField(field) : `${field.tag} ${field.value}`,
    message:
      kind === "VARIANT_CONFLICT" && other?.id === holder.id
        ? REPEATS_OWN_HEADING
        : MESSAGES[kind](other?.controlNumber ?? "", heading ? displayHeading(heading) : ""),
  };
}
