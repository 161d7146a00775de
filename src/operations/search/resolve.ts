import type { Subfield } from "../../marc/record.js";
import { readCitation } from "../../rules/citations/reading/citation.js";
import { isHeadingTag } from "../../rules/fields/heading-fields.js";
import type { Heading } from "../../rules/headings/heading.js";
import { isOfThesaurus } from "../../rules/links/thesauri.js";
import { type Named, underOwnHeading } from "../../rules/resolve/by-name.js";
import {
  bareNameOf,
  type CitedHeading,
  readCitedHeading,
} from "../../rules/resolve/cited-heading.js";
import type { Findings } from "../../rules/resolve/findings.js";
import { oneForEachRecord } from "../../rules/resolve/findings.js";
import { authorizedFieldOf, withRest } from "../../rules/resolve/present-heading.js";
import { type Verdict, verdictIn, verdictOn } from "../../rules/resolve/verdict.js";
import { readQuery } from "../../rules/search/query.js";
import { judgeAll } from "../../store/read/resolve.js";
import type { StoredRecord } from "../../store/rows/stored-record.js";
import { nameInRecord } from "../authorities/listed-names.js";
import type { Authority } from "../authorities/records.js";
import {
  chosenThesaurus,
  findInThesaurus,
  refuseUnknownThesaurus,
} from "../authorities/thesauri.js";
import { checkArguments } from "../session/limits.js";
import { inPortions } from "../session/portions.js";
import { batched, type Session } from "../session/session.js";
import { visibleTo } from "../session/visibility.js";
import { rankCandidates } from "./candidates.js";
import { type Match, matchOfCandidate } from "./match.js";

/** The API has fewer words for a verdict than the rules do. */
const STATUSES = {
  AUTHORIZED: "AUTHORIZED",
  VARIANT: "VARIANT",
  REPLACED: "REPLACED",
  SPLIT: "REPLACED",
  AMBIGUOUS: "AMBIGUOUS",
  CONTRADICTED: "AMBIGUOUS",
  NOT_FOUND: "NOT_FOUND",
} as const;

export interface Resolution {
  readonly input: string;
  readonly status: (typeof STATUSES)[keyof typeof STATUSES];
  /** Set when the heading leads to one record. */
  readonly authority: Authority | undefined;
  readonly found: readonly Named<Authority>[];
  readonly isContradicted: boolean;
  /** The title and subdivisions that the record does not answer for. */
  readonly rest: readonly Subfield[];
  readonly cited: CitedHeading;
  readonly thesaurus: string | undefined;
}

const NEAR_MISSES = 5;

export async function resolveHeadings(
  session: Session,
  headings: readonly string[],
  code?: string | null,
): Promise<Resolution[]> {
  checkArguments({ headings, thesaurus: code });
  const thesaurus = chosenThesaurus(code);
  await refuseUnknownThesaurus(session, code);
  return inPortions(session, headings, async (portion) => {
    const asked = portion.map((input) => ({ input, cited: readCitedHeading(input), thesaurus }));
    const resolutions = await resolveAll(session, asked, verdictOn);
    if (thesaurus === undefined) return resolutions;
    const inThesaurus = await resolveAll(session, asked, (cited, findings) =>
      verdictIn(thesaurus, cited, findings),
    );
    return Promise.all(
      resolutions.map(
        async (resolution, at) =>
          (await carriedInto(thesaurus, session, resolution)) ?? (inThesaurus[at] as Resolution),
      ),
    );
  });
}

type Asked = Pick<Resolution, "input" | "cited" | "thesaurus">;

export const resolveCited = batched((session, asked: readonly Asked[]) =>
  resolveAll(session, asked, verdictOn),
);

async function resolveAll(
  session: Session,
  asked: readonly Asked[],
  rule: (cited: CitedHeading, findings: Findings<StoredRecord>) => Verdict<StoredRecord>,
): Promise<Resolution[]> {
  const judged = await judgeAll(session.database, asked, ({ cited }, findings) =>
    rule(cited, findings),
  );
  return judged.map(({ question, answer }) => {
    const status = STATUSES[answer.status];
    const found = answer.found.map(({ authority, field }) => ({
      authority: visibleTo(session, authority),
      field,
    }));
    const authority =
      found.length === 1 && status !== "AMBIGUOUS" ? found[0]?.authority : undefined;
    return {
      ...question,
      status,
      authority,
      found,
      isContradicted: answer.status === "CONTRADICTED",
      rest: answer.reading?.rest ?? [],
    };
  });
}

/** The same meetings by their records in a thesaurus. Undefined if none of them is known there. */
async function carriedInto(
  thesaurus: string,
  session: Session,
  resolution: Resolution,
): Promise<Resolution | undefined> {
  // A heading that its own number contradicts stays so in every thesaurus.
  if (resolution.isContradicted) return resolution;
  const carried = await Promise.all(
    resolution.found.map(async (named) => {
      if (isOfThesaurus(named.authority.record, thesaurus)) return [{ ...named, isOwn: true }];
      const { authority } = (await findInThesaurus(session, named.authority, thesaurus)) ?? {};
      return authority ? [{ ...underOwnHeading(authority), isOwn: false }] : [];
    }),
  );
  const own = carried.flat().filter(({ isOwn }) => isOwn);
  const found = own.length > 0 ? own : oneForEachRecord(carried.flat());
  const [only, another] = found;
  if (!only) return undefined;
  if (another) return { ...resolution, found };
  const isAuthorized = only.isOwn && only.field !== undefined && isHeadingTag(only.field.tag);
  const status =
    resolution.status === "REPLACED"
      ? "REPLACED"
      : isAuthorized && resolution.status !== "VARIANT"
        ? "AUTHORIZED"
        : "VARIANT";
  return { ...resolution, status, authority: only.authority, found };
}

/** The input as it should now be shown. */
export async function readPresentHeading(
  session: Session,
  { authority, found: [named], rest, thesaurus }: Resolution,
): Promise<Heading | undefined> {
  if (!authority || !named) return undefined;
  const isElsewhere = thesaurus !== undefined && !isOfThesaurus(authority.record, thesaurus);
  const equivalent = isElsewhere ? await findInThesaurus(session, authority, thesaurus) : undefined;
  const field = authorizedFieldOf(named);
  const heading = equivalent?.heading ?? (field && nameInRecord(field, authority.record).heading);
  return heading && withRest(heading, rest);
}

/** The exact matches, or else the nearest misses, as `identify` ranks them. */
export async function listCandidates(
  session: Session,
  { found, cited, thesaurus }: Resolution,
): Promise<Match[]> {
  const heading = bareNameOf(cited);
  if (found.length > 0) {
    const { terms } = readQuery(heading);
    return found.map(({ authority, field }) => ({
      authority,
      kind: "EXACT",
      terms,
      name: field && nameInRecord(field, authority.record),
    }));
  }
  const citation = readCitation(heading);
  const near = await rankCandidates(session, citation, { thesaurus });
  return near.slice(0, NEAR_MISSES).map((one) => matchOfCandidate(one, citation));
}
