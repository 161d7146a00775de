import { PAGE_SIZE } from "../common/long-list.js";
import { DISPLAY, NAMED, type Named } from "../common/name.js";
import { PAGE_INFO, type PageInfo } from "../common/pager.js";
import { WORKS, type WorkPage } from "./works.js";

interface Heading {
  readonly display: string;
}

interface HeadingInScripts extends Heading {
  readonly otherScripts: readonly Heading[];
}

export interface HistoricalName {
  readonly heading: Heading;
  readonly authority: Pick<Named, "id"> | null;
  readonly isInHand: boolean;
  readonly follows: readonly number[];
}

export interface Occurrence {
  readonly id: string;
  readonly heading: Heading & {
    readonly name: string;
    readonly number: string | null;
    readonly dates: readonly string[];
    readonly places: readonly string[];
  };
}

export interface Term {
  readonly text: string;
  readonly code?: string | null;
  readonly uri: string | null;
}

export interface Details extends Readonly<Record<(typeof TERM_KINDS)[number], readonly Term[]>> {
  readonly startDate: string | null;
  readonly endDate: string | null;
  readonly links: readonly { readonly uri: string; readonly label: string | null }[];
}

export const TERM_KINDS = ["types", "places", "fields", "bodies", "languages"] as const;

export interface ListPage<Item> {
  readonly nodes: readonly Item[];
  readonly pageInfo: PageInfo;
  readonly totalCount: number;
  readonly precedingCount: number;
}

export interface Meeting {
  readonly details: Details;
  readonly identifiers: readonly {
    readonly value: string;
    readonly source: string | null;
    readonly uri: string | null;
    readonly isCancelled: boolean;
  }[];
  readonly agency: string | null;
  readonly thesaurus: { readonly name: string | null } | null;
  readonly savedAt: string;
  readonly revisedAt: string | null;
  readonly id: string;
  readonly controlNumber: string;
  readonly status: string;
  readonly isAuthorized: boolean;
  readonly heading: (HeadingInScripts & { readonly name: string }) | null;
  readonly works: WorkPage;
  readonly replacedBy: readonly Named[];
  readonly series: (Named & { readonly nameHistory: readonly HistoricalName[] }) | null;
  readonly occurrences: ListPage<Occurrence>;
  readonly nameHistory: readonly HistoricalName[];
  readonly seeFrom: ListPage<{
    readonly heading: HeadingInScripts;
    readonly label: string;
    readonly relation: string;
    readonly formerHeading: string | null;
    readonly designators: readonly string[];
  }>;
  readonly seeAlso: ListPage<{
    readonly heading: Heading & { readonly type: string };
    readonly label: string;
    readonly target: Pick<Named, "id"> | null;
  }>;
  readonly equivalents: readonly {
    readonly heading: Heading;
    readonly thesaurus: { readonly name: string | null };
    readonly target: Pick<Named, "id"> | null;
  }[];
  readonly governmentNumbers: readonly {
    readonly display: string;
    readonly scheme: { readonly name: string | null };
  }[];
  readonly notes: readonly {
    readonly kind: string;
    readonly text: string;
    readonly headings: readonly string[];
    readonly uris: readonly string[];
  }[];
  readonly sources: readonly {
    readonly citation: string | null;
    readonly information: string | null;
    readonly uris: readonly string[];
  }[];
}

const HEADING = `heading { ${DISPLAY} }`;
const IN_SCRIPTS = `${DISPLAY} otherScripts { ${DISPLAY} }`;
const NAME_HISTORY = `nameHistory { ${HEADING} authority { id } isInHand follows }`;

const PAGE = `totalCount precedingCount ${PAGE_INFO}`;
const LISTS = {
  occurrences: `{ ${PAGE} nodes { id heading { ${DISPLAY} name number dates places } } }`,
  seeFrom: `{ ${PAGE} nodes { heading { ${IN_SCRIPTS} } label(language: $language) relation formerHeading designators } }`,
  seeAlso: `{ ${PAGE} nodes { heading: currentHeading { ${DISPLAY} type } label(language: $language) target { id } } }`,
};

export function pageQuery(list: keyof typeof LISTS): string {
  const language = LISTS[list].includes("$language") ? ", $language: Language!" : "";
  return `query ($id: ID!, $first: Int, $after: String, $last: Int, $before: String${language}) {
    authority(id: $id) {
      list: ${list}Connection(first: $first, after: $after, last: $last, before: $before) ${LISTS[list]}
    }
  }`;
}

export const MEETING = `query ($id: ID!, $after: String, $language: Language!) {
  authority(id: $id) {
    id controlNumber status isAuthorized
    heading { name ${IN_SCRIPTS} }
    details { startDate endDate ${TERM_KINDS.map((kind) => `${kind} { text(language: $language) uri }`).join(" ")} links { uri label } }
    identifiers { value source uri isCancelled }
    agency thesaurus { name(language: $language) } savedAt revisedAt
    replacedBy { ${NAMED} }
    ${WORKS}
    series { ${NAMED} ${NAME_HISTORY} }
    occurrences: occurrencesConnection(first: ${PAGE_SIZE}, aroundThis: true) ${LISTS.occurrences}
    ${NAME_HISTORY}
    seeFrom: seeFromConnection(first: ${PAGE_SIZE}) ${LISTS.seeFrom}
    seeAlso: seeAlsoConnection(first: ${PAGE_SIZE}) ${LISTS.seeAlso}
    equivalents { ${HEADING} thesaurus { name(language: $language) } target { id } }
    governmentNumbers { display scheme { name(language: $language) } }
    notes { kind text(language: $language) headings uris }
    sources { citation information uris }
  }
}`;
