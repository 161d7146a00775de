import { closeSync, openSync, writeFileSync } from "node:fs";
import { parseField } from "../src/marc/field-text.js";
import { writeIso2709 } from "../src/marc/iso2709/write.js";
import type { MarcRecord } from "../src/marc/record.js";
import { Random } from "./random.js";

export interface Meeting {
  readonly serial: number;
  readonly lccn: string;
  readonly name: string;
  readonly topic: string;
  /** As subfields. Empty for the record of a series. */
  readonly qualifier: string;
  readonly year: number;
  readonly city: string;
  readonly variants: readonly string[];
  readonly earlierName: string | undefined;
}

const OPENINGS = [
  "International Conference on",
  "Symposium on",
  "Workshop on",
  "International Symposium on",
  "Conference on",
  "Congrès international de",
  "Tagung für",
  "National Seminar on",
  "Congreso Nacional de",
  "Festival of",
  "European Meeting on",
  "Convegno di studi su",
];

const SYLLABLES = [..."bcdfghklmnprstvz", "br", "ch", "st", "tr", "pl"].flatMap((consonant) =>
  [..."aeiou", "al", "en", "ic", "or"].map((vowel) => consonant + vowel),
);
const ACCENTED: Record<string, string> = { a: "a\u0301", e: "e\u0301", o: "o\u0308", u: "u\u0308" };

function invent(count: number, random: Random): string[] {
  return Array.from({ length: count }, () => {
    const plain = Array.from({ length: 2 + random.below(3) }, () => random.pick(SYLLABLES)).join(
      "",
    );
    const word = random.chance(0.08)
      ? plain.replace(/[aeou]/, (vowel) => ACCENTED[vowel] ?? vowel)
      : plain;
    return word.charAt(0).toUpperCase() + word.slice(1);
  });
}

/** Invented meetings: a quarter begin "International Conference on", and series run up to 150 long. */
export function* meetings(count: number): Generator<Meeting> {
  const random = new Random(1);
  const words = invent(Math.round(150 * Math.sqrt(count)), random);
  const countries = invent(150, random);
  const cities = invent(4000, random).map((city) => `${city}, ${random.skewed(countries)}`);
  let previousName: string | undefined;
  for (let serial = 0; serial < count; ) {
    const opening = random.skewed(OPENINGS);
    const topicWords = Array.from({ length: 2 + random.below(3) }, () => random.skewed(words, 30));
    const topic = topicWords.join(random.chance(0.3) ? " and " : " ");
    const name = `${opening} ${topic}`;
    const acronym = name.match(/\p{Lu}/gu)?.join("");
    const length = random.chance(0.7)
      ? 1
      : Math.min(150, Math.floor(2 / (1 - random.fraction()) ** 0.7));
    const firstYear = 2025 - length - random.below(60);
    for (let number = length > 1 ? 0 : 1; number <= length && serial < count; number++, serial++) {
      const [year, city] = [firstYear + number, random.skewed(cities)];
      const ordinal = length > 1 ? `$n(${number}${suffixOf(number)} :$d` : "$d(";
      const qualifier = number === 0 ? "" : `${ordinal}${year} :$c${city})`;
      const inverted = `${topic}, ${opening}${qualifier}`;
      const short = number === 0 ? `${acronym}` : `${acronym} ${year}`;
      yield {
        serial,
        lccn: `n ${2010_000000 + serial}`,
        name,
        topic,
        qualifier,
        year,
        city,
        variants: random.chance(0.5) ? [inverted, short] : [random.chance(0.6) ? inverted : short],
        earlierName: number === 0 && random.chance(0.5) ? previousName : undefined,
      };
    }
    if (length > 1) previousName = name;
  }
}

function suffixOf(number: number): string {
  return (
    (Math.floor(number / 10) % 10 === 1 ? undefined : ["th", "st", "nd", "rd"][number % 10]) ?? "th"
  );
}

export function record(type: string, number: string, stamp: string, fields: string[]): MarcRecord {
  return {
    leader: `00000n${type} a2200000n  4500`,
    fields: [`001 ${number}`, "003 DLC", `005 ${stamp}0101120000.0`, ...fields].map(parseField),
  };
}

export function authorityRecord(meeting: Meeting, revision = 0): MarcRecord {
  const { lccn, serial, name, qualifier, variants, earlierName, year, city } = meeting;
  return record("z ", lccn, `${2020 + revision}`, [
    "008 200101n| azannaabn          |a ana      ",
    `010 ##$a${lccn}`,
    `035 ##$a(OCoLC)oca${10_000_000 + serial}`,
    "040 ##$aDLC$beng$erda$cDLC",
    `111 2#$a${name}${qualifier}`,
    ...[...variants, ...(revision > 0 ? [`${name} Revisited`] : [])].map(
      (variant) => `411 2#$a${variant}`,
    ),
    ...(earlierName ? [`511 2#$wa$a${earlierName}`] : []),
    `670 ##$aProceedings, ${year}:$btitle page (${name}, held in ${city})`,
  ]);
}

/** The same size and shape, but about a corporate body, as most of a national name file is. */
export function foreignRecord(meeting: Meeting): MarcRecord {
  const { topic, city } = meeting;
  const { leader, fields } = authorityRecord({
    ...meeting,
    lccn: meeting.lccn.replace("n ", "no"),
    name: `Society for ${topic}`,
    qualifier: `.$bDepartment of ${city}`,
    variants: meeting.variants.map(
      (_, at) => `${topic} ${at > 0 ? "Institute" : "Society"}.$bOffice of ${city}`,
    ),
  });
  return {
    leader,
    fields: fields.map((field) => ({ ...field, tag: field.tag.replace(/11$/, "10") })),
  };
}

export function workAndHoldings({ serial, name, qualifier, year }: Meeting): MarcRecord[] {
  return [
    record("am", `b${serial}`, "2020", [
      `111 2#$a${name}${qualifier}`,
      "245 10$aProceedings.",
      `264 #1$c${year + 1}.`,
    ]),
    record("x ", `h${serial}`, "2020", [
      `004 b${serial}`,
      `852 0#$aDLC$bMain$hQ${serial % 999}$i.P${serial}`,
    ]),
  ];
}

/**
 * A book of a general catalogue. One in twenty has a meeting heading: six in ten of those are authorized, three are
 * variants and one is not held. One in two hundred has no heading, but names a meeting in its title.
 */
export function catalogueRecord(meeting: Meeting): MarcRecord {
  const { serial, name, topic, qualifier, year, city, variants } = meeting;
  const kind = serial % 20 === 0 ? (serial / 20) % 10 : undefined;
  const form =
    kind === 0 ? `${name}$d(1850 :$c${city})` : (kind ?? 0) < 4 ? variants[0] : name + qualifier;
  return record("am", `b${serial}`, "2020", [
    `008 200101s${year}    xxu           000 0 eng d`,
    `020 ##$a${9_780_000_000_000 + serial}`,
    kind === undefined ? `100 1#$a${city}.` : `111 2#$a${form}`,
    `245 10$a${serial % 200 === 1 ? `Proceedings of the ${name}, ${year}` : topic} /$c${city}.`,
    `264 #1$a${city} :$b${topic} Press,$c${year}.`,
    "300 ##$a320 pages :$billustrations ;$c24 cm",
    `650 #0$a${topic}.`,
  ]);
}

export function writeFile(
  path: string,
  count: number,
  recordsOf: (meeting: Meeting) => MarcRecord[],
): void {
  const file = openSync(path, "w");
  let text = "";
  for (const meeting of meetings(count)) {
    for (const one of recordsOf(meeting)) text += writeIso2709(one);
    if (text.length < 1_000_000) continue;
    writeFileSync(file, text);
    text = "";
  }
  writeFileSync(file, text);
  closeSync(file);
}
