import { ruleTag } from "../../marc/linkage.js";
import { controlValue, type DataField, subfieldValue } from "../../marc/record.js";
import {
  type Element,
  elementsOf,
  isQualifier,
  isSubdivision,
  qualifierRank,
} from "../fields/elements.js";
import type { FieldContext } from "../fields/field-context.js";
import { bareText } from "../headings/marks.js";
import { parseDisplay } from "../headings/parsing/parse.js";
import { isCommonSubdivision } from "../headings/parsing/terms.js";
import { styleOf } from "../headings/style.js";
import { isNumberText } from "../meeting/ordinals.js";
import { isYear } from "../meeting/years.js";
import type { FieldRule } from "./definition.js";
import { type Problem, problem } from "./problem.js";

/** Whether each part of a meeting's name is in the right subfield, and in the right place. */
export const CODING_RULES: readonly FieldRule[] = [
  indicatorFitsName,
  partsAreInOrder,
  titlePartsHaveTitle,
  qualifierIsCoded,
  relatorIsCoded,
  subdivisionIsCoded,
];

/** Those that are about the indicator and the subfields in which X11 differs from X10. */
export const OWN_NAME_RULES: readonly FieldRule[] = [
  indicatorFitsName,
  relatorIsCoded,
  jurisdictionOnlyInVariant,
];

/** X11, `$q`: AACR2 and later rules allow it in a see reference only. */
export function jurisdictionOnlyInVariant(field: DataField, { record }: FieldContext): Problem[] {
  const followsEarlierRules = record && /[ab]/.test(controlValue(record, "008")?.charAt(10) ?? "");
  if (subfieldValue(field, "q") === undefined || followsEarlierRules) return [];
  return [
    problem(
      "JURISDICTION_FORM",
      { subfield: "q" },
      `A name entered under a place belongs in a 411, not a ${ruleTag(field)}. Put the meeting's own name in $a.`,
      `Un nom entré sous un lieu convient à la zone 411, non à la zone ${ruleTag(field)}. Mettez le nom de la réunion en $a.`,
    ),
  ];
}

/** X11, first indicator */
function indicatorFitsName(field: DataField): Problem[] {
  const followsPlace = subfieldValue(field, "q") !== undefined;
  if (followsPlace && "02".includes(field.indicator1)) {
    return [
      problem(
        "NAME_TYPE_MISMATCH",
        { indicator: 1 },
        "With $q, $a is a jurisdiction. Make the first indicator 1.",
        "Avec $q, $a est un nom de lieu. Mettez le premier indicateur à 1.",
      ),
    ];
  }
  if (followsPlace || field.indicator1 !== "1") return [];
  return [
    problem(
      "NAME_TYPE_MISMATCH",
      { indicator: 1 },
      "The first indicator 1 says that $a is a jurisdiction, but no meeting follows in $q. For a name in direct order, use 2.",
      "Le premier indicateur 1 fait de $a un nom de lieu, mais aucune réunion ne suit en $q. Pour un nom en ordre direct, employez 2.",
    ),
  ];
}

/** The name, then number, date and place, then the title, then subdivisions. */
function partsAreInOrder(field: DataField, context: FieldContext): Problem[] {
  const elements = elementsOf(field, context.format);
  const isPreAacr2 = styleOf(field, elements, context) === "PRE_AACR2";
  return elements.flatMap((element, at) => {
    const previous = elements[at - 1];
    if (!previous || element.kind === "RELATOR" || element.kind === "OTHER") return [];
    const isMisplaced =
      (element.code === "a" && elements[0]?.code !== "a") ||
      (isSubdivision(previous) && !isSubdivision(element) && element.kind !== "ADDITION") ||
      (!isPreAacr2 &&
        isQualifier(element) &&
        qualifierRank(element) < qualifierRank(previous) &&
        !element.isSecondQualifier &&
        !(previous.kind === "PLACE" && previous.text.endsWith(";")));
    if (!isMisplaced) return [];
    return problem(
      "SUBFIELD_ORDER",
      { subfield: element.code },
      `$${element.code} belongs before $${previous.code}. The order is name, number, date, place, title, subdivisions.`,
      `$${element.code} se place avant $${previous.code}. L’ordre est : nom, numéro, date, lieu, titre, subdivisions.`,
    );
  });
}

/** X11, `$f`, `$l`, `$p`, `$s`: each belongs to a name/title heading. */
function titlePartsHaveTitle({ subfields }: DataField): Problem[] {
  const first = subfields.find(({ code }) => "flpstk".includes(code));
  if (!first || first.code === "t" || first.code === "k") return [];
  return [
    problem(
      "TITLE_MISSING",
      { subfield: first.code },
      `$${first.code} describes a work, but no title comes before it. Add $t, or use another subfield.`,
      `$${first.code} décrit une œuvre, mais aucun titre ne la précède. Ajoutez $t, ou changez de sous-zone.`,
    ),
  ];
}

/** X11, `$c`, `$d`, `$n` */
function qualifierIsCoded(field: DataField, { format }: FieldContext): Problem[] {
  return elementsOf(field, format).flatMap((element) => {
    const text = bareText(element);
    const place = { subfield: element.code };
    if (element.kind === "NUMBER" && isYear(text.split(/\s?[-:,]/, 1).join())) {
      return problem(
        "YEAR_IN_NUMBER",
        place,
        `“${text}” looks like a year, but $${element.code} is the meeting's number. Put the year in $d.`,
        `« ${text} » ressemble à une année, mais $${element.code} est le numéro de la réunion. Mettez l’année en $d.`,
      );
    }
    if (!holdsOtherQualifier(element.kind, text)) return [];
    return problem(
      "QUALIFIER_MISCODED",
      place,
      `$${element.code} holds another part of the qualifier. Put the number in $n, the date in $d and the place in $c.`,
      `$${element.code} contient une autre partie du qualificatif. Mettez le numéro en $n, la date en $d et le lieu en $c.`,
    );
  });
}

function holdsOtherQualifier(kind: Element["kind"], text: string): boolean {
  if (kind === "NAME" || kind === "SUBORDINATE_UNIT") return holdsWholeQualifier(text);
  const [first = "", second = ""] = text.split(/ ?: ?/, 2);
  if (kind === "NUMBER") return isYear(second.slice(0, 4));
  if (kind === "DATE")
    return (/^\d+\p{L}+$/u.test(text) && isNumberText(text)) || /\d ?: ?\p{L}/u.test(text);
  return kind === "PLACE" && isYear(first);
}

// A date alone may be there to tell two series apart, and then it does belong to the name.
function holdsWholeQualifier(text: string): boolean {
  if (!/^[^(（]*[(（]\D*\d.*[:;：.]/.test(text)) return false;
  const codes =
    parseDisplay(text)
      ?.subfields.map(({ code }) => code)
      .join("") ?? "";
  return /nd|dc/.test(codes) || /\(\d{1,3}\p{L}{0,3}\.? ?: \d{4}/u.test(text);
}

/** X11, `$e` and `$j` */
function relatorIsCoded(field: DataField, { format }: FieldContext): Problem[] {
  return elementsOf(field, format)
    .filter(({ kind, code }) => kind === "RELATOR" && code === "e")
    .map((element) =>
      problem(
        "RELATOR_MISCODED",
        { subfield: "e" },
        `“${bareText(element)}” is a relator, but in a meeting's name $e is a subordinate unit. Put it in $j.`,
        `« ${bareText(element)} » est un terme de relation, mais dans un nom de réunion $e est une collectivité subordonnée. Mettez-le en $j.`,
      ),
    );
}

// A dash may be part of a name, so only a well-known subdivision after it counts.
function subdivisionIsCoded(field: DataField, { format }: FieldContext): Problem[] {
  return elementsOf(field, format)
    .filter(
      ({ kind, text }) =>
        kind !== "TITLE" && isCommonSubdivision(/\S ?(?:--|—) ?([^-—]+)$/.exec(text)?.[1] ?? ""),
    )
    .map(({ code }) =>
      problem(
        "MARK_BEFORE_SUBDIVISION",
        { subfield: code },
        `$${code} has a subdivision after a dash. Take the dash out, and put the subdivision in $v, $x, $y or $z.`,
        `$${code} contient une subdivision après un tiret. Retirez le tiret, et mettez la subdivision en $v, $x, $y ou $z.`,
      ),
    );
}
