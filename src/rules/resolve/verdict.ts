import { keyText } from "../fields/elements.js";
import { mainField } from "../fields/heading-fields.js";
import { equivalenceOf } from "../links/equivalents.js";
import { isOfThesaurus, thesaurusKey } from "../links/thesauri.js";
import { isDeleted } from "../records/authority.js";
import { isProvisional } from "../records/provisional.js";
import { type Bearers, bearersOf, type Named, replacing, underOwnHeading } from "./by-name.js";
import type { CitedHeading, Reading } from "./cited-heading.js";
import { citedInField } from "./cited-heading.js";
import { mayControl, thesaurusNamedIn } from "./control.js";
import { type Findings, type Numbered, oneForEachRecord, recordsInUseFor } from "./findings.js";
import { isInOtherWords } from "./other-words.js";
import { keyOfLink, linksIn, testimonyOf } from "./record-number.js";

export type VerdictStatus = Bearers<unknown>["kind"] | "AMBIGUOUS" | "CONTRADICTED" | "NOT_FOUND";

/** Which record a catalogue's heading means. A meeting's works, `resolve`, the audit and `link` all report this. */
export interface Verdict<T> {
  readonly status: VerdictStatus;
  /** The records that it may mean. Where it is contradicted, those of its text come before those of its numbers. */
  readonly found: readonly Named<T>[];
  /** The part of the heading that they answer for. */
  readonly reading: Reading | undefined;
  /** The records among whose works a publication with this heading stands. */
  readonly listedUnder: readonly T[];
  /** The heading's own thesaurus has no record for it, so these are of another. */
  readonly isOfOtherThesaurus: boolean;
}

const NOT_FOUND: Verdict<never> = {
  status: "NOT_FOUND",
  found: [],
  reading: undefined,
  listedUnder: [],
  isOfOtherThesaurus: false,
};

export function verdictOn<T extends Numbered>(
  cited: CitedHeading,
  findings: Findings<T>,
): Verdict<T> {
  const { field } = cited;
  if (!field) return verdictAmong(() => true, cited, findings);
  const own = verdictAmong(({ record }) => mayControl(record, field), cited, findings);
  if (own.status !== "NOT_FOUND") return own;
  const other = verdictAmong(
    () => true,
    cited,
    withEquivalentsIn(thesaurusNamedIn(field), findings),
  );
  return other.status === "NOT_FOUND" ? other : { ...other, isOfOtherThesaurus: true };
}

/** The verdict if only the names that one thesaurus has for meetings count. */
export function verdictIn<T extends Numbered>(
  thesaurus: string,
  cited: CitedHeading,
  findings: Findings<T>,
): Verdict<T> {
  const own = verdictAmong(({ record }) => isOfThesaurus(record, thesaurus), cited, findings);
  if (own.status !== "NOT_FOUND") return own;
  const namesakesOf: Findings<T>["namesakesOf"] = (text) =>
    findings.namesakesOf(text).filter(({ role }) => role === "EQUIVALENT");
  const { readings } = cited;
  return verdictAmong(
    () => true,
    { readings },
    withEquivalentsIn(thesaurus, { ...findings, namesakesOf }),
  );
}

/** A record's equivalent in a thesaurus is the heading of that record there. */
function withEquivalentsIn<T extends Numbered>(
  code: string | undefined,
  findings: Findings<T>,
): Findings<T> {
  if (code === undefined) return findings;
  return {
    ...findings,
    namesakesOf: (text) =>
      findings
        .namesakesOf(text)
        .map((name) =>
          name.role === "EQUIVALENT" && equivalenceOf(name.field) === thesaurusKey(code)
            ? { ...name, role: "HEADING" }
            : name,
        ),
  };
}

type Match<T> = Bearers<T> & { readonly reading: Reading };

function verdictAmong<T extends Numbered>(
  isEligible: (authority: T) => boolean,
  cited: CitedHeading,
  all: Findings<T>,
): Verdict<T> {
  const findings: Findings<T> = {
    ...all,
    namesakesOf: (text) => all.namesakesOf(text).filter(({ authority }) => isEligible(authority)),
    successorsOf: (deleted) => all.successorsOf(deleted).filter(isEligible),
  };
  const numbered = linksIn(cited)
    .flatMap(({ value }) => all.recordNumbered(keyOfLink(value, cited)) ?? [])
    .filter(isEligible);
  const ofNumbers = numbered.flatMap((one) => recordsInUseFor(one, findings));
  const first = matchByName(cited, numbered, findings) ?? matchByNumber(cited, numbered, findings);
  if (!first)
    return ofNumbers.length > 0 ? contradicted([], ofNumbers, ofNumbers.slice(0, 1)) : NOT_FOUND;

  const { kind, found, reading } = withLongerPart(first, cited, findings);
  const records = found.map(({ authority }) => authority);
  if (kind === "REPLACED" && restsOnNumberAlone(first, findings))
    return contradicted([], records, records);
  // Of several records, those whose own heading it is all list the work. A shared variant says too little.
  const listedUnder = records.length === 1 || kind === "AUTHORIZED" ? records : [];
  const rivals = rivalsOf(records, reading, ofNumbers, cited, findings);
  if (rivals)
    return contradicted(found, rivals, listedUnder.length > 0 ? listedUnder : rivals.slice(0, 1));
  const status = records.length > 1 && kind !== "SPLIT" ? "AMBIGUOUS" : kind;
  return { status, found, reading, listedUnder, isOfOtherThesaurus: false };
}

/**
 * A provisional record gives way to the record of its number, whatever that is called. The number came
 * from a work, so it proves no more than that work's `$0` does, and a catalogue must not be rewritten on it.
 */
function restsOnNumberAlone<T extends Numbered>(
  { found: [successor], reading }: Match<T>,
  findings: Findings<T>,
): boolean {
  const names = findings.namesakesOf(reading.text);
  const replaced = names.filter(({ role }) => role === "DELETED");
  if (
    !successor ||
    replaced.length === 0 ||
    names.some(({ authority }) => authority.id === successor.authority.id)
  )
    return false;
  return replaced.every(
    ({ authority, field }) =>
      isProvisional(authority.record) &&
      !citedInField(field).readings.some((own) => isInOtherWords(own, successor.authority.record)),
  );
}

function contradicted<T extends Numbered>(
  ofText: readonly Named<T>[],
  ofNumbers: readonly T[],
  listedUnder: readonly T[],
): Verdict<T> {
  const found = oneForEachRecord([...ofText, ...ofNumbers.map(underOwnHeading)]);
  return { ...NOT_FOUND, status: "CONTRADICTED", found, listedUnder };
}

/** The longest part of the heading that a record has. */
function matchByName<T extends Numbered>(
  { readings }: CitedHeading,
  numbered: readonly T[],
  findings: Findings<T>,
): Match<T> | undefined {
  for (const reading of readings) {
    const bearers = bearersOf(reading.text, numbered, findings);
    if (bearers) return { ...bearers, reading };
  }
  return undefined;
}

function matchByNumber<T extends Numbered>(
  { readings }: CitedHeading,
  numbered: readonly T[],
  findings: Findings<T>,
): Match<T> | undefined {
  const reading = readings.at(-1);
  if (!reading) return undefined;
  const authority = numbered.find((one) =>
    [one, ...recordsInUseFor(one, findings)].some(({ record }) => isInOtherWords(reading, record)),
  );
  if (!authority) return undefined;
  const bearers: Bearers<T> | undefined = isDeleted(authority.record)
    ? replacing([authority], findings.successorsOf)
    : { kind: "VARIANT", found: [underOwnHeading(authority)] };
  return bearers && { ...bearers, reading };
}

/** Once its name is corrected, a heading with its title or subdivisions may be that of another record. */
function withLongerPart<T extends Numbered>(
  match: Match<T>,
  { readings }: CitedHeading,
  findings: Findings<T>,
): Match<T> {
  const { kind, found, reading } = match;
  const form = found.length === 1 && found[0] && mainField(found[0].authority.record);
  if (!form || (kind !== "VARIANT" && kind !== "REPLACED")) return match;
  for (const longer of readings) {
    if (longer.rest.length >= reading.rest.length || !longer.text.startsWith(reading.text))
      continue;
    const bearers = bearersOf(
      `${keyText(form)} ${longer.text.slice(reading.text.length)}`,
      [],
      findings,
    );
    if (bearers?.found.length === 1 && bearers.kind !== "SPLIT")
      return { kind, found: bearers.found, reading: longer };
  }
  return match;
}

/** Undefined if the heading's numbers allow what its text says. Otherwise, those of their records that are held. */
function rivalsOf<T extends Numbered>(
  ofText: readonly T[],
  reading: Reading,
  ofNumbers: readonly T[],
  cited: CitedHeading,
  findings: Findings<T>,
): readonly T[] | undefined {
  const [match, another] = ofText;
  if (!match || another) {
    const isAllowed =
      ofNumbers.length === 0 || ofNumbers.some((one) => ofText.some(({ id }) => id === one.id));
    return isAllowed ? undefined : ofNumbers;
  }
  const links = linksIn(cited).map((link) => ({
    link,
    says: testimonyOf(link, cited, { authority: match, reading }, findings),
  }));
  // Beside a number that agrees, that of another file names an equivalent.
  const isLinked = links.some(({ says }) => says === "AGREES");
  const contrary = links.filter(
    ({ says }) => says === "CONTRADICTS" || (says === "NAMES_ANOTHER" && !isLinked),
  );
  if (contrary.length === 0) return undefined;
  return contrary
    .flatMap(({ link }) => findings.recordNumbered(keyOfLink(link.value, cited)) ?? [])
    .flatMap((one) => recordsInUseFor(one, findings));
}
