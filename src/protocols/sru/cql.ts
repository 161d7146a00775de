import { quote } from "../../marc/errors.js";
import { LIMITS, normalizedLength } from "../../operations/session/limits.js";
import { Diagnostic } from "./diagnostic.js";

// The Contextual Query Language: https://www.loc.gov/standards/sru/cql/spec.html

export interface Clause {
  readonly index: string;
  /** In lower case, like the modifiers, and without the prefix "cql.". */
  readonly relation: string;
  readonly modifiers: readonly string[];
  /** With its backslashes. */
  readonly term: string;
}

export type Cql =
  Clause | { readonly operator: "AND" | "OR" | "NOT"; readonly left: Cql; readonly right: Cql };

export const CQL_LIMITS = { characters: 4000, depth: 16, operators: 32 } as const;

interface Token {
  readonly kind: "WORD" | "QUOTED" | "SYMBOL";
  readonly text: string;
}

const TOKEN = /\s*(?:"((?:[^"\\]|\\.)*)"|(==|<>|<=|>=|[()/=<>])|([^\s()/=<>"]+))/sy;
const COMPARISON = /^(?:==?|<>|[<>]=?)$/;
const OPERATOR = /^(?:and|or|not|prox|sortby)$/i;
const NAMED_RELATION = /^(?:cql\.\w+|all|any|adj|exact|scr|within|encloses)$/i;

/** Throws a `Diagnostic`, and nothing else, for a text that is not CQL or is too large. */
export function parseCql(text: string): Cql {
  if (text.length > CQL_LIMITS.characters || normalizedLength(text) > LIMITS.textLength)
    throw new Diagnostic(12, String(CQL_LIMITS.characters));
  return new Parser(tokensOf(text.trim())).readWhole();
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length; ) {
    const [found, quoted, symbol, word = ""] = TOKEN.exec(text) ?? [];
    if (found === undefined) throw new Diagnostic(10, "a quotation mark has no partner");
    tokens.push({
      kind: quoted !== undefined ? "QUOTED" : symbol ? "SYMBOL" : "WORD",
      text: quoted ?? symbol ?? word,
    });
  }
  return tokens;
}

class Parser {
  readonly #tokens: readonly Token[];
  #at = 0;
  #operators = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  readWhole(): Cql {
    const query = this.#readQuery(0);
    if (this.#take("WORD", /^sortby$/i)) throw new Diagnostic(80, "sortby");
    if (this.#at < this.#tokens.length) throw this.#unexpected();
    return query;
  }

  /** The operators have equal precedence, and group from the left. */
  #readQuery(depth: number): Cql {
    if (depth > CQL_LIMITS.depth) throw new Diagnostic(13, `more than ${CQL_LIMITS.depth} levels`);
    // A prefix may be assigned to a context set. The usual prefixes are understood without.
    while (this.#take("SYMBOL", /^>$/)) {
      this.#readOneTerm();
      if (this.#take("SYMBOL", /^=$/)) this.#readOneTerm();
    }
    let left = this.#readClause(depth);
    for (;;) {
      const operator = this.#take("WORD", /^(?:and|or|not|prox)$/i)?.toUpperCase();
      if (operator === undefined) return left;
      if (operator === "PROX") throw new Diagnostic(39, "prox");
      if (++this.#operators > CQL_LIMITS.operators)
        throw new Diagnostic(38, String(CQL_LIMITS.operators));
      const [modifier] = this.#readModifiers();
      if (modifier !== undefined) throw new Diagnostic(46, modifier);
      left = { operator: operator as "AND" | "OR" | "NOT", left, right: this.#readClause(depth) };
    }
  }

  #readClause(depth: number): Cql {
    if (this.#take("SYMBOL", /^\($/)) {
      const query = this.#readQuery(depth + 1);
      if (!this.#take("SYMBOL", /^\)$/)) throw this.#unexpected();
      return query;
    }
    const first = this.#readOneTerm();
    const isFollowed = this.#at + 1 < this.#tokens.length;
    const relation =
      this.#take("SYMBOL", COMPARISON) ??
      (isFollowed ? this.#take("WORD", NAMED_RELATION) : undefined);
    if (relation === undefined)
      return {
        index: "cql.serverChoice",
        relation: "=",
        modifiers: [],
        term: this.#readRestOfTerm(first),
      };
    const modifiers = this.#readModifiers();
    return {
      index: first,
      relation: withoutPrefix(relation),
      modifiers,
      term: this.#readRestOfTerm(this.#readOneTerm()),
    };
  }

  /** YAZ lets words follow one another without quotation marks, and Koha does not escape those within a term. */
  #readRestOfTerm(start: string): string {
    let term = start;
    for (
      let next = this.#tokens[this.#at];
      next && next.kind !== "SYMBOL";
      next = this.#tokens[++this.#at]
    ) {
      if (next.kind === "WORD" && OPERATOR.test(next.text)) break;
      term += ` ${next.text}`;
    }
    return term;
  }

  #readModifiers(): string[] {
    const modifiers: string[] = [];
    while (this.#take("SYMBOL", /^\/$/)) {
      modifiers.push(withoutPrefix(this.#readOneTerm()));
      if (this.#take("SYMBOL", COMPARISON)) this.#readOneTerm();
    }
    return modifiers;
  }

  #readOneTerm(): string {
    const term = this.#take("WORD", /^/) ?? this.#take("QUOTED", /^/);
    if (term === undefined) throw this.#unexpected();
    return term;
  }

  #take(kind: Token["kind"], pattern: RegExp): string | undefined {
    const token = this.#tokens[this.#at];
    if (token?.kind !== kind || !pattern.test(token.text)) return undefined;
    this.#at++;
    return token.text;
  }

  #unexpected(): Diagnostic {
    const token = this.#tokens[this.#at];
    return new Diagnostic(
      10,
      token ? `did not expect ${quote(token.text)}` : "the query ends too early",
    );
  }
}

function withoutPrefix(name: string): string {
  return name.toLowerCase().replace(/^cql\./, "");
}
