import { getIntrospectionQuery } from "graphql";
import { median } from "../report.js";
import { TOKEN } from "../vedette.js";
import { type Client, form, graphql, type Request } from "./client.js";

const REPEATS = 5;
const PAGE = graphql(
  '{browse(from:"c",first:100){nodes{kind label heading{display} authority{id heading{display}}}}}',
);

const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));
const filled = (unit: string, length = 9990): string =>
  unit.repeat(Math.floor(length / unit.length));
const texts = (unit: string, count = 100, length = 9990): string[] =>
  times(count, (at) => filled(unit, length) + at);
const aliased = (type: string, count: number, field: string, v: unknown): Request =>
  graphql(`query($v:${type}){${times(count, (at) => `a${at}:${field}`).join(" ")}}`, { v });
const soap = (content: string): Request => ({
  path: "/sru",
  body: `<Envelope><Body><searchRetrieveRequest>${content}</searchRetrieveRequest></Body></Envelope>`,
});
const reconcile = (queries: readonly string[]): Request =>
  form("/reconcile", { queries: JSON.stringify({ ...queries.map((query) => ({ query })) }) });

const TITLE_PAGE =
  "Proceedings of the 12th International Conference on Harbour Lights, Rome, May 1990.\n";
const IDENTIFY = "identify(texts:$v){status}";
const RESOLVE = "resolve(headings:$v){status candidates{kind}}";
const HUB = 'authorityByIdentifier(identifier:"hub")';

/** The costliest requests that are known, each with something that its answer has. */
export const HEAVY: readonly (readonly [name: string, request: Request, expected: string])[] = [
  [
    "`identify` of 100 long title pages",
    aliased("[String!]!", 1, IDENTIFY, texts(TITLE_PAGE)),
    "status",
  ],
  [
    "`identify` of 100 texts without a word",
    aliased("[String!]!", 1, IDENTIFY, texts("-")),
    "status",
  ],
  [
    "`identify` of texts that double",
    aliased("[String!]!", 1, IDENTIFY, texts("\ufdfa", 50, 1100)),
    "status",
  ],
  ["`resolve` of 100 texts of hyphens", aliased("[String!]!", 1, RESOLVE, texts("-")), "status"],
  ["`resolve` of 100 long fields", aliased("[String!]!", 1, RESOLVE, texts("$xA")), "status"],
  [
    "A list of long texts in 30 aliases",
    aliased("[String!]!", 30, "resolve(headings:$v){status}", texts("a ")),
    "1100000",
  ],
  ["Texts that grow 18 times", aliased("[String!]!", 1, IDENTIFY, texts("\ufdfa", 30)), "20000"],
  [
    "50 searches for a long text",
    aliased("String", 50, "search(text:$v){totalCount}", filled(TITLE_PAGE)),
    "totalCount",
  ],
  [
    "40 searches with facets",
    aliased("String", 40, "search(text:$v,first:1){facets{places{count}}}", "conference"),
    "count",
  ],
  [
    "50 drafts from a long text",
    aliased("String!", 50, "proposeHeading(text:$v){acronym}", filled(TITLE_PAGE)),
    "acronym",
  ],
  [
    "50 checks of a long field",
    aliased("String!", 50, "field(text:$v){display}", `111 2#$a${filled("$nA.")}`),
    "display",
  ],
  [
    "100 long identifiers",
    aliased(
      "[String!]!",
      1,
      "authoritiesByIdentifiers(identifiers:$v){id}",
      texts("é/", 100, 6000),
    ),
    "null",
  ],
  [
    "A heading built of long parts",
    graphql('query($v:[String!]){buildHeading(input:{name:"A",places:$v}){parts{name}}}', {
      v: texts("Aa. "),
    }),
    "{",
  ],
  ["One field asked for 900 times", graphql(`{${"__typename ".repeat(900)}}`), "{"],
  [
    "One alias with 120 arguments",
    graphql(`{${times(120, (at) => `browse(from:"${at}"){__typename}`).join("")}}`),
    "errors",
  ],
  [
    "Long texts given back 50 times",
    aliased(
      "[String!]!",
      1,
      `resolve(headings:$v){${times(49, (at) => `b${at}:input`)}}`,
      texts("a"),
    ),
    "1100000",
  ],
  ["Introspection", graphql(getIntrospectionQuery()), "__schema"],
  ["A body of empty objects", graphql("{__typename}", { v: times(300_000, () => ({})) }), "50000"],
  [
    "A variable of 49,000 items",
    aliased(
      "[String!]!",
      1,
      IDENTIFY,
      times(49_000, () => "a"),
    ),
    "TOO_MANY_ITEMS",
  ],
  [
    "49,000 nodes",
    aliased(
      "String",
      30,
      "browse(from:$v,first:100){nodes{authority{heading{name number dates places} seeFrom{label}}}}",
      "c",
    ),
    "nodes",
  ],
  ["7,000 see-alsos at once", graphql(`{${HUB}{seeAlso{heading{display}}}}`), "Spoke"],
  ["A page of a series of 7,000", graphql(`{${HUB}{occurrencesConnection{totalCount}}}`), "7000"],
  [
    "The next meeting after each of 7,000",
    graphql(`{${HUB}{occurrences{nextHeading{name}}}}`),
    "TOO_MANY_NODES",
  ],
  ["The RDF of a record with 7,000 links", { path: "/id/au1.ttl" }, "Hub"],
  [
    "An edit with 1,000 variants",
    graphql(
      "mutation($v:String){authorityCreate(input:{marc:$v,dryRun:true}){userErrors{code}}}",
      { v: `111 2#$aBig\n${times(1000, (at) => `411 2#$aBig ${at}`).join("\n")}` },
      TOKEN,
    ),
    "userErrors",
  ],
  [
    "An edit that adds 1,000 variants",
    graphql(
      'mutation($v:[HeadingInput!]){authorityCreate(input:{heading:{name:"Big"},variants:$v,dryRun:true}){userErrors{code}}}',
      { v: times(1000, (at) => ({ name: `Big ${at}` })) },
      TOKEN,
    ),
    "userErrors",
  ],
  [
    "A SOAP body of nested elements",
    soap(`${"<a>".repeat(30_000)}${"</a>".repeat(30_000)}`),
    "limit",
  ],
  [
    "A SOAP body of sibling elements",
    soap(times(30_000, (at) => `<a${at}>x</a${at}>`).join("")),
    "limit",
  ],
  [
    "A SOAP body of entities",
    soap(`<query>${filled("&amp;", 1_000_000)}</query>`),
    "Too many characters",
  ],
  ["A form of 300,000 parameters", { path: "/oai", body: filled("a=&", 900_000) }, "limit"],
  ["A batch of 100 long queries to reconcile", reconcile(texts(TITLE_PAGE, 100, 8000)), "result"],
];

export interface Wait {
  readonly name: string;
  /** The longest that an ordinary page took while the request was being answered. */
  readonly milliseconds: number;
}

/** The median milliseconds of an ordinary page of 100 entries. */
export async function timePage(client: Client): Promise<number> {
  const all: number[] = [];
  for (let repeat = 0; repeat < 400; repeat++) all.push((await client.send(PAGE)).milliseconds);
  return median(all);
}

export async function* waitsBehindHeavyRequests(client: Client): AsyncGenerator<Wait> {
  for (const [name, request, expected] of HEAVY) {
    const waits: number[] = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      let [isAnswered, longest] = [false, 0];
      // A query that was seen before would not be parsed and validated again.
      const body = request.body?.replace(/^\{"query":"/, `$&${" ".repeat(repeat)}`);
      const answer = client.send({ ...request, body }).finally(() => {
        isAnswered = true;
      });
      while (!isAnswered) longest = Math.max(longest, (await client.send(PAGE)).milliseconds);
      const { text } = await answer;
      if (!text.includes(expected)) throw new Error(`For ${name}: ${text.slice(0, 300)}`);
      waits.push(longest);
    }
    yield { name, milliseconds: median(waits) };
  }
}
