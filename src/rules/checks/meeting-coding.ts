import { phrase } from "../../languages/phrase.js";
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
import { faultyQualifiersIn, parseDisplay } from "../headings/parsing/parse.js";
import { isMiscoded } from "../headings/parsing/repair.js";
import { isCommonSubdivision } from "../headings/parsing/terms.js";
import { styleOf } from "../headings/style.js";
import { isNumberText } from "../meeting/ordinals.js";
import { isYear } from "../meeting/years.js";
import type { FieldRule } from "./definition.js";
import { type Problem, problem } from "./problem.js";

/** Whether each part of a meeting's name is in the right subfield, and in the right order. */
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
    problem("JURISDICTION_FORM", { subfield: "q" }, phrase("jurisdictionForm", ruleTag(field))),
  ];
}

/** X11, first indicator */
function indicatorFitsName(field: DataField): Problem[] {
  const followsPlace = subfieldValue(field, "q") !== undefined;
  if (followsPlace && "02".includes(field.indicator1)) {
    return [problem("NAME_TYPE_MISMATCH", { indicator: 1 }, phrase("jurisdictionIndicator"))];
  }
  if (followsPlace || field.indicator1 !== "1") return [];
  return [problem("NAME_TYPE_MISMATCH", { indicator: 1 }, phrase("jurisdictionWithoutMeeting"))];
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
      phrase("subfieldOrder", element.code, previous.code),
    );
  });
}

/** X11, `$f`, `$l`, `$p`, `$s`: each belongs to a name/title heading. */
function titlePartsHaveTitle({ subfields }: DataField): Problem[] {
  const first = subfields.find(({ code }) => "flpstk".includes(code));
  if (!first || first.code === "t" || first.code === "k") return [];
  return [problem("TITLE_MISSING", { subfield: first.code }, phrase("titleMissing", first.code))];
}

/** X11, `$c`, `$d`, `$n` */
function qualifierIsCoded(field: DataField, { format }: FieldContext): Problem[] {
  return elementsOf(field, format).flatMap((element) => {
    const text = bareText(element);
    const path = { subfield: element.code };
    if (element.kind === "NUMBER" && isYear(text.split(/\s?[-:,]/, 1).join())) {
      return problem("YEAR_IN_NUMBER", path, phrase("yearInNumber", text, element.code));
    }
    const isMixed =
      isQualifier(element) &&
      element.text.trim() !== "" &&
      isMiscoded({ code: element.code, value: text });
    if (!isMixed && !holdsOtherQualifier(element.kind, text)) return [];
    return problem("QUALIFIER_MISCODED", path, phrase("qualifierMiscoded", element.code));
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
  if (/\d/.test(text) && faultyQualifiersIn(text).length > 0) return true;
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
      problem("RELATOR_MISCODED", { subfield: "e" }, phrase("relatorMiscoded", bareText(element))),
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
      problem("MARK_BEFORE_SUBDIVISION", { subfield: code }, phrase("dashedSubdivision", code)),
    );
}
