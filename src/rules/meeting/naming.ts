import { ruleTag } from "../../marc/linkage.js";
import { type DataField, type Field, isDataField, type Subfield } from "../../marc/record.js";
import { fold } from "../text/fold.js";
import { MEETING_WORDS } from "./kinds.js";
import { yearsInDate } from "./years.js";

/** A meeting is entered under its own name (X11), or under that of the body which holds it (X10). */
export type Entry = "OWN_NAME" | "BODY";

const LAST_DIGITS = { OWN_NAME: "11", BODY: "10" } as const;

/** How a field with this tag would enter a meeting. Most X10 are of bodies alone: ask `namesMeeting`. */
export function entryOfTag(tag: string): Entry | undefined {
  if (tag[1] !== "1" || !"145678".includes(tag.charAt(0))) return undefined;
  return tag[2] === "1" ? "OWN_NAME" : tag[2] === "0" ? "BODY" : undefined;
}

export function entryOf(field: Field): Entry | undefined {
  return entryOfTag(ruleTag(field));
}

/** The tag for a meeting in a group of fields: the group "4" has the variants. */
export function tagFor(group: string, entry: Entry = "OWN_NAME"): string {
  return group + LAST_DIGITS[entry];
}

export function namesMeeting(field: Field): boolean {
  const entry = entryOf(field);
  return (
    entry === "OWN_NAME" || (entry === "BODY" && isDataField(field) && meetingUnitOf(field) >= 0)
  );
}

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

// All words are in lower case and without accents.

/** The kinds in `kinds.ts` whose words are seldom anything but a meeting's. */
const SURE_KINDS = words("conference congress symposium colloquium meeting days");
const MORE_SURE_WORDS = words(`
  conferentie konferens konferanse konference konferencja konferencia konferentsiia konferensi
  kongres kongresi kongressi sympozjum simpozium simposium zjazd sezd sjezd mutamar muktamar
`);
const SURE_COMPOUND =
  /(?:tagung|kongress|(?<!bischofs)konferenz|kolloquium|symposi(?:um|on)|congres|(?:partei|verbands|gewerkschafts)tag|(?:jahres|haupt)versammlung)$/;
/** These make a meeting of a seminar, workshop, forum, assembly or convention, which may be a body too. */
const RECURRING = words("annual biennial triennial annuel annuelle anual annuale");
/** A "Conference Committee" is a body, and so are "Hull Assembly No. 4" and the Quakers' "Yearly Meeting". */
const OF_A_BODY = words(`
  committee subcommittee commission council board bureau office division department section group
  branch unit service services center centre library secretariat delegation staff no nr
  yearly quarterly monthly episcopal episcopale
  comite conseil groupe ausschuss kommission comision comitato
`);
const OF_BISHOPS = /bishops|eveques|obispos|vescovi/;
/** The name of a unit says what it is before any of these: "Committee on Meetings". */
const PREPOSITIONS =
  /\b(?:of|on|for|to|in|de|du|des|sur|pour|fur|uber|zur|der|sobre|para|di|su|per)\b|\(/;
/** Under a government. */
const LEGISLATURES = words(`
  congress congres congreso congresso kongress parliament parlement parlamento parlament legislature
  legislative assembly assemblee asamblea assemblea assembleia senate senat senado house chamber chambre
  convention cortes bundestag reichstag landtag nationalversammlung sejm duma knesset diet riksdag storting
`);

/** One that is entered under its own name, as the European Parliament is. */
const PARLIAMENT = /\bparl(?:iament|ement|amento?)\b/i;

/** It spares most bodies a closer look. */
const MAY_NAME_MEETING = new RegExp(
  [
    ...new Set(
      [...MEETING_WORDS.keys(), ...MORE_SURE_WORDS, "itag", "stag"].map((word) => word.slice(0, 5)),
    ),
  ].join("|"),
);

/**
 * The index of the subfield that names a meeting in an X10, or -1. A unit is a meeting if its name
 * says so, or its qualifier does. A legislature is none, and nor is anything under it.
 * https://www.loc.gov/marc/authority/adx10.html
 */
export function meetingUnitOf({ indicator1, subfields }: DataField): number {
  const isGovernment = indicator1 === "1";
  for (let at = 0; at < subfields.length; at++) {
    const { code, value } = subfields[at] as Subfield;
    if (code === "t" || code === "k") break;
    const qualifier = (code === "a" || code === "b") && qualifierAfter(subfields, at);
    if (!qualifier) continue;
    const isQualified = qualifier.size > 0;
    const isHeld = qualifier.has("c") && (qualifier.has("d") || qualifier.has("n"));
    if (code === "a") {
      if (isHeld && !isGovernment) return at;
      continue;
    }
    const name = fold(value.slice(0, 200));
    if (!isQualified && !MAY_NAME_MEETING.test(name)) continue;
    if (isLegislature(subfields, isGovernment)) break;
    // No list has the names of all legislatures, and their sessions have a place and a date too.
    const isTopUnitOfGovernment =
      isGovernment && subfields.findIndex((one) => one.code === "b") === at;
    const [first = 0, last = Infinity] = yearsInDate(qualifier.get("d") ?? "") ?? [];
    // A government's units have dates of office, and a committee may have a term of some years.
    const isDated =
      !isGovernment && last - first <= 1 && !/-\s*\)?\.?$/.test(qualifier.get("d") ?? "");
    const qualifierSaysSo = (isHeld || isDated) && !isTopUnitOfGovernment && !/^delegat/.test(name);
    if (qualifierSaysSo || saysMeeting(name, isQualified)) return at;
  }
  return -1;
}

/** The number, date and place that follow a subfield, by their codes. */
function qualifierAfter(subfields: readonly Subfield[], at: number): ReadonlyMap<string, string> {
  let qualifier: Map<string, string> | undefined;
  for (let next = at + 1; "ndcg".includes(subfields[next]?.code ?? "?"); next++) {
    const { code, value } = subfields[next] as Subfield;
    if (code !== "g") qualifier = (qualifier ?? new Map()).set(code, value);
  }
  return qualifier ?? NO_QUALIFIER;
}

const NO_QUALIFIER: ReadonlyMap<string, string> = new Map();

function leadingWords(name: string): string[] {
  return name.split(PREPOSITIONS, 1)[0]?.match(/[a-z]+/g) ?? [];
}

function isLegislature(subfields: readonly Subfield[], isGovernment: boolean): boolean {
  if (!isGovernment)
    return PARLIAMENT.test(subfields.find(({ code }) => code === "a")?.value ?? "");
  const topUnit = subfields.find(({ code }) => code === "b")?.value.slice(0, 200) ?? "";
  return leadingWords(fold(topUnit)).some((word) => LEGISLATURES.has(word));
}

function saysMeeting(name: string, isQualified: boolean): boolean {
  const lead = leadingWords(name);
  if (lead.some((word) => OF_A_BODY.has(word)) || OF_BISHOPS.test(name)) return false;
  const mayBeBody = !isQualified && !lead.some((word) => RECURRING.has(word));
  return lead.some((word) => {
    const kind = MEETING_WORDS.get(word);
    const isSure =
      SURE_KINDS.has(kind ?? "") || MORE_SURE_WORDS.has(word) || SURE_COMPOUND.test(word);
    return isSure || (kind !== undefined && (!mayBeBody || /^convention\W*$/.test(name)));
  });
}

const KINDS_OF_EVENT = /games|jeux|spiele|festival|expo|fair|synod|summit/;

/**
 * For a heading that was coded as a meeting's own name for want of knowing better: the same under a
 * body, if its unit is a meeting and what stands before that is not.
 */
export function underBodyIfLikely(field: DataField): DataField {
  const [first, second] = field.subfields;
  const name = fold(first?.value ?? "");
  if (second?.code !== "e" || MAY_NAME_MEETING.test(name) || KINDS_OF_EVENT.test(name))
    return field;
  const codes: Record<string, string> = { e: "b", j: "e" };
  const subfields = field.subfields.map(({ code, value }) => ({
    code: codes[code] ?? code,
    value,
  }));
  const saysSo = subfields.some(
    ({ code, value }) => code === "b" && saysMeeting(fold(value), false),
  );
  const underBody = { ...field, tag: tagFor(field.tag.charAt(0), "BODY"), subfields };
  return saysSo && namesMeeting(underBody) ? underBody : field;
}
