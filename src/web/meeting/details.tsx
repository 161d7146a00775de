import type { ComponentChildren, JSX } from "preact";
import { LANGUAGES } from "../../languages/languages.js";
import { Name } from "../common/name.js";
import { Section } from "../common/section.js";
import { useWords } from "../common/words.js";
import type { Details, Language, Meeting } from "../generated.js";

/** A record can hold any text as a URI, "javascript:" included. Only a web address becomes a link. */
export function WebLink({ uri, text }: { uri: string | null; text?: string | null }): JSX.Element {
  const name = <Name text={text ?? uri ?? ""} />;
  return uri && /^https?:\/\//i.test(uri) ? (
    <a href={uri} rel="noreferrer">
      {name}
    </a>
  ) : (
    name
  );
}

/** The GND gives a meeting's dates, places and kinds as see-alsos. They are shown once, among its details. */
export function isAmongDetails(
  heading: { display: string; type: string },
  details: Details,
): boolean {
  if (heading.type === "PERIOD") return details.startDate !== null;
  return (
    (heading.type === "PLACE" || heading.type === "TOPIC") &&
    TERM_KINDS.some((kind) => details[kind].some(({ text }) => text === heading.display))
  );
}

export function About({ details }: { details: Details }): JSX.Element {
  const words = useWords();
  const dates = [...new Set([details.startDate, details.endDate])].map((date) =>
    inWords(date, words.language),
  );
  const rows = [
    { label: words.details.dates, values: dates.some(Boolean) ? [dates.join(" – ")] : [] },
    ...TERM_KINDS.map((kind) => ({
      label: words.details[kind],
      values: details[kind].map(({ text, uri }) => (
        <WebLink key={text} uri={kind === "languages" ? null : uri} text={text} />
      )),
    })),
    {
      label: words.details.links,
      values: details.links.map(({ uri, label }) => <WebLink key={uri} uri={uri} text={label} />),
    },
  ];
  return <Facts title={words.aboutMeeting} rows={rows} />;
}

export function Provenance({ meeting }: { meeting: Meeting }): JSX.Element {
  const words = useWords();
  const { agency, thesaurus, savedAt, revisedAt } = meeting;
  // A record often has one number in several fields, and the last of them names its source best.
  const identifiers = meeting.identifiers.filter(
    ({ uri }, at, all) => !uri || !all.slice(at + 1).some((later) => later.uri === uri),
  );
  const sources = [...new Set(identifiers.map(({ source }) => source))];
  const numbers = sources.map((source) => ({
    label: SOURCE_NAMES.get(source ?? "") ?? source ?? words.number,
    values: identifiers
      .filter((one) => one.source === source)
      .map(({ value, uri, isCancelled }) =>
        isCancelled ? (
          `${value} (${words.cancelled})`
        ) : (
          <WebLink key={value} uri={uri} text={value} />
        ),
      ),
  }));
  const rows = [
    { label: words.agency, values: [agency] },
    { label: words.thesaurus, values: [thesaurus?.name] },
    { label: words.revised, values: [inWords(revisedAt?.slice(0, 10), words.language)] },
    { label: words.saved, values: [inWords(savedAt.slice(0, 10), words.language)] },
  ];
  return (
    <>
      <Facts title={words.identifiers} rows={numbers} />
      <Facts title={words.aboutRecord} rows={rows} />
    </>
  );
}

const SOURCE_NAMES = new Map([
  ["lccn", "LCCN"],
  ["DE-588", "GND"],
  ["gnd", "GND"],
  ["OCoLC", "OCLC"],
  ["wikidata", "Wikidata"],
  ["viaf", "VIAF"],
  ["isni", "ISNI"],
  ["uri", "URI"],
]);

export const TERM_KINDS = ["types", "places", "fields", "bodies", "languages"] as const;

interface Row {
  readonly label: string;
  readonly values: readonly ComponentChildren[];
}

function Facts({ title, rows }: { title: string; rows: readonly Row[] }): JSX.Element {
  const filled = rows.filter(({ values }) => values.some(Boolean));
  return (
    <Section title={title}>
      {filled.length > 0 && (
        <dl class="facts">
          {filled.map(({ label, values }) => (
            <div key={label} class="fact">
              <dt>{label}</dt>
              <dd>{values.flatMap((value, at) => (at > 0 ? [" · ", value] : [value]))}</dd>
            </div>
          ))}
        </dl>
      )}
    </Section>
  );
}

/** A year alone, or a date with a mark of doubt, stays as it is. */
function inWords(date: string | null | undefined, language: Language): string {
  if (!date || !/^\d{4}-\d\d(?:-\d\d)?$/.test(date) || Number.isNaN(Date.parse(date)))
    return date ?? "";
  const day = date.length > 7 ? "numeric" : undefined;
  return new Date(date).toLocaleDateString(LANGUAGES[language].locale, {
    year: "numeric",
    month: "long",
    day,
    timeZone: "UTC",
  });
}
