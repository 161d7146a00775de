import { request } from "../../common/graphql.js";
import { MISSING_RECORD, PROPOSE, SAVE_CREATE, SERIES, SERIES_NAMED } from "../../generated.js";
import { inAnyStyle, NO_PARTS } from "../parts/heading-fields.js";
import { fetchRecord, fieldsOf } from "../saving/record.js";
import { type Draft, NO_CHANGES } from "./draft.js";
import { NO_SOURCE } from "./form.js";
import { linkTo } from "./link-picker.js";

// The drafts that a new record can start from.

/** A line with a tag and then its first code, a leader or a heading as OCLC shows them, MARCXML, or MARC-in-JSON. */
const SIGNS_OF_MARC = [
  /^\s*=?\d{3}[\s\d#_\\]{1,8}(?:\$\$?|[‡ǂ|]|_)[a-z\d]/m,
  /^\s*\d{3}\s.*[‡ǂ][a-z\d]/m,
  /^\s*=?(?:LDR\s|[14]1[01]\s+[012][ _#]\s)/m,
  /<(?:\w+:)?datafield\b|"subfields"\s*:/,
];
const MAX_TEXT = 10_000;

export async function draftFromText(text: string): Promise<Draft | undefined> {
  if (SIGNS_OF_MARC.some((sign) => sign.test(text))) return { ...NO_CHANGES, marc: text };
  const { proposal } = await request(PROPOSE, {
    text: text.slice(0, MAX_TEXT),
  });
  if (!proposal) return undefined;
  const {
    heading: { display, parts },
    acronym,
    citation,
    doubts,
  } = proposal;
  const heading = inAnyStyle(parts ?? { name: display });
  return {
    ...NO_CHANGES,
    heading,
    variants: acronym
      ? [
          {
            name: acronym,
            number: parts?.number,
            dates: parts?.dates,
            places: parts?.places,
            followsHeading: true,
          },
        ]
      : [],
    sources: citation ? [{ ...NO_SOURCE, citation }] : [],
    guess: { parts: heading, doubts },
  };
}

const NO_QUALIFIER = { number: null, dates: [], places: [], remarks: [] };

/** The next meeting has the last one's kind, subjects, bodies and languages, and a link to its series. */
export async function draftAfter(id: string): Promise<Draft | undefined> {
  const { authority } = await request(SERIES, { id });
  if (!authority) return undefined;
  const { occurrences, nextHeading, heading } = authority;
  const own = heading?.parts;
  const isWhole = !own?.title && !own?.subdivisions.length;
  const bare = own && { ...own, ...NO_QUALIFIER, title: null, titleParts: [], subdivisions: [] };
  const last = await fetchRecord(occurrences.at(-1)?.id ?? id);
  const isSeries = !authority.series && !occurrences.some((one) => one.id === id);
  // A plain see-also makes another record the series only for want of a better one.
  const isSurelyInSeries =
    authority.series?.heading?.parts?.name === heading?.parts?.name ||
    authority.seeAlso.some(({ relation }) => relation === "BROADER");
  const series = !isWhole
    ? bare &&
      (await request(SERIES_NAMED, { text: [bare.body, bare.name].filter(Boolean).join(". ") }))
        .resolve[0]?.authority
    : isSeries
      ? authority
      : isSurelyInSeries && authority.series;
  const next = isWhole ? nextHeading?.parts : undefined;
  return {
    ...NO_CHANGES,
    heading: next ?? bare ?? NO_PARTS,
    bareName: next ? undefined : (bare ?? undefined),
    seeAlso: series ? [linkTo(series, "BROADER")] : [],
    fields: fieldsOf(last).flatMap(({ tag, field }) =>
      /^(?:368|37[237])$/.test(tag) && !field.includes("$6") ? field : [],
    ),
  };
}

/** The record that a finding of the audit lacks, in the form unless it has a fault. */
export async function draftForFinding(id: string): Promise<Draft | undefined> {
  const marc = (await request(MISSING_RECORD, { id })).finding?.missingRecord;
  if (!marc) return undefined;
  const { outcome } = await request(SAVE_CREATE, { input: { marc, dryRun: true }, language: "EN" });
  return { ...NO_CHANGES, marc, base: outcome.authority ?? undefined };
}
