import { idInUri, readAuthorityId } from "../../operations/session/ids.js";
import { mayBeIdentifier } from "../../rules/records/identifiers.js";
import type { Condition } from "../../rules/search/condition.js";
import type { Term } from "../../rules/search/query.js";
import { MAX_TERMS, readQuery } from "../../rules/search/query.js";
import type { Clause, Cql } from "./cql.js";
import { Diagnostic } from "./diagnostic.js";

type IndexKind =
  "NAMES" | "ANYWHERE" | "IDENTIFIERS" | "YEARS" | "PLACES" | "EVERYTHING" | "NOTHING";

/** A meeting's name may stand where a form says author, body, subject or title. It is never a person's. */
export const INDEXES: Readonly<Record<string, IndexKind>> = {
  "cql.serverChoice": "ANYWHERE",
  "cql.anywhere": "ANYWHERE",
  "cql.anyIndexes": "ANYWHERE",
  "cql.keywords": "ANYWHERE",
  "cql.allRecords": "EVERYTHING",
  "bath.conferenceName": "NAMES",
  "bath.name": "NAMES",
  "bath.corporateName": "NAMES",
  "bath.subject": "NAMES",
  "bath.uniformTitle": "NAMES",
  "bath.personalName": "NOTHING",
  "bath.geographicName": "PLACES",
  "bath.lccn": "IDENTIFIERS",
  "bath.standardIdentifier": "IDENTIFIERS",
  "dc.creator": "NAMES",
  "dc.author": "NAMES",
  "dc.title": "NAMES",
  "dc.subject": "NAMES",
  "dc.date": "YEARS",
  "dc.identifier": "IDENTIFIERS",
  "rec.id": "IDENTIFIERS",
  "rec.identifier": "IDENTIFIERS",
};

/** They ask for what is done anyway. */
const HARMLESS_MODIFIERS =
  /^(?:ignorecase|ignoreaccents|word|string|masked|unmasked|relevant|number|isodate)$/;

/** An index is known in any case, and without its prefix. */
export function kindOfIndex(index: string): IndexKind {
  const wanted = index.toLowerCase().replace(/^srw\./, "cql.");
  const [, kind] =
    Object.entries(INDEXES).find(([name]) =>
      [name, name.replace(/.*\./, "")].some((form) => form.toLowerCase() === wanted),
    ) ?? [];
  if (!kind) throw new Diagnostic(16, index);
  return kind;
}

export function conditionOf(query: Cql, baseUrl: string): Condition {
  if ("operator" in query)
    return {
      kind: query.operator,
      left: conditionOf(query.left, baseUrl),
      right: conditionOf(query.right, baseUrl),
    };
  const kind = kindOfIndex(query.index);
  const unknown = query.modifiers.find((modifier) => !HARMLESS_MODIFIERS.test(modifier));
  if (unknown !== undefined) throw new Diagnostic(20, unknown);
  if (kind === "EVERYTHING" || kind === "NOTHING") return { kind };
  const text = unescaped(query.term).trim();
  if (text === "") throw new Diagnostic(27, query.index);
  if (kind === "YEARS") return onYears(query.relation, text);
  if (!/^(?:==?|exact|scr|all|any|adj)$/.test(query.relation))
    throw new Diagnostic(19, query.relation);
  const byIdentifier: Condition = {
    kind: "IDENTIFIER",
    text,
    ownId: readAuthorityId(text) ?? idInUri(baseUrl, text),
  };
  if (kind === "IDENTIFIERS") return byIdentifier;
  if (kind === "PLACES")
    return onWords(query, (term) => ({ word: `@${term.word}`, isPrefix: term.isPrefix }));
  const byName = onNames(query);
  return kind === "ANYWHERE" && mayBeIdentifier(text)
    ? { kind: "OR", left: byName, right: byIdentifier }
    : byName;
}

export function unescaped(term: string): string {
  return term.replace(/\\(.)/gs, "$1");
}

/** The term with a space for each character that is escaped, so that the masks which are left are meant. */
function withMasksOnly({ term, modifiers }: Clause): string {
  const plain = term.replace(/\\(.)/gs, (_, character) =>
    /[*?^]/.test(character) ? " " : character,
  );
  const masked = modifiers.includes("unmasked") ? plain.replace(/[*?^]/g, " ") : plain;
  // A question mark that ends a word is taken for part of a name, since forms do not escape it.
  if (/[*?][\p{L}\p{N}]|(?<![\p{L}\p{M}\p{N}])\*/u.test(masked)) throw new Diagnostic(28, term);
  return masked.trim();
}

function onNames(clause: Clause): Condition {
  const text = withMasksOnly(clause);
  const isWhole = clause.relation === "==" || clause.relation === "exact";
  if (!isWhole && clause.relation !== "adj" && !text.startsWith("^")) return onWords(clause);
  const bare = text.replace(/^\^|[*^]$/g, "");
  if (
    bare.includes("*") ||
    (clause.relation === "adj" && text.endsWith("*") && !text.startsWith("^"))
  )
    throw new Diagnostic(28, clause.term);
  if (readQuery(bare).terms.length === 0 && !isWhole) return { kind: "NOTHING" };
  if (text.endsWith("*") || (!isWhole && text.startsWith("^") && !text.endsWith("^")))
    return { kind: "START", text: bare };
  return { kind: isWhole || text.startsWith("^") ? "NAME" : "PHRASE", text: bare };
}

function onWords(clause: Clause, inIndex = (term: Term): Term => term): Condition {
  const pieces = withMasksOnly(clause).split("*");
  const queries = pieces.map((piece, at) => readQuery(piece, at < pieces.length - 1));
  if (queries.reduce((sum, { wordCount }) => sum + wordCount, 0) > MAX_TERMS)
    throw new Diagnostic(23, `${MAX_TERMS} words`);
  const terms = queries.flatMap((query) => query.terms).map(inIndex);
  if (clause.relation !== "any" || terms.length === 0) return { kind: "WORDS", terms };
  return terms
    .map((term): Condition => ({ kind: "WORDS", terms: [term] }))
    .reduce((left, right) => ({ kind: "OR", left, right }));
}

const LAST_YEAR = 9999;

function onYears(relation: string, text: string): Condition {
  const [, first, second] = /^(\d{1,4})(?:-\d\d){0,2}(?:\s+(\d{1,4}))?$/.exec(text) ?? [];
  if (first === undefined || (second !== undefined) !== (relation === "within"))
    throw new Diagnostic(36, text);
  const year = Number(first);
  const ranges = new Map([
    ...["=", "==", "exact", "scr"].map((equal) => [equal, { from: year, to: year }] as const),
    ["<", { from: 0, to: year - 1 }],
    ["<=", { from: 0, to: year }],
    [">", { from: year + 1, to: LAST_YEAR }],
    [">=", { from: year, to: LAST_YEAR }],
    ["within", { from: year, to: Number(second) }],
  ]);
  const range = ranges.get(relation);
  if (!range) throw new Diagnostic(19, relation);
  return { kind: "YEARS", ...range };
}

export function isScannable(kind: IndexKind): boolean {
  return kind === "NAMES" || kind === "ANYWHERE";
}
