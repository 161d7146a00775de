// Ordinals from 1 to 399, spelled in lower case without accents, spaces or hyphens.

const list = (text: string): string[] => text.trim().split(/\s+/);

/** The spellings of a number from 1 to 99, from those of its tens and its units. */
type Speller = (tens: number, units: number) => string[];

const ENGLISH_FIRST =
  list(`- first second third fourth fifth sixth seventh eighth ninth tenth eleventh
  twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth`);
const ENGLISH_TENS = list("- - twenty thirty forty fifty sixty seventy eighty ninety");

const english: Speller = (tens, units) => {
  if (tens < 2) return [`${ENGLISH_FIRST[10 * tens + units]}`];
  const ten = `${ENGLISH_TENS[tens]}`;
  return [units === 0 ? ten.replace(/y$/, "ieth") : ten + ENGLISH_FIRST[units]];
};

const FRENCH_FIRST =
  list(`- un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze
  quinze seize dixsept dixhuit dixneuf`);
const FRENCH_TENS = list(
  "- - vingt trente quarante cinquante soixante soixante quatrevingt quatrevingt",
);

const french: Speller = (tens, units) => {
  const rest = tens === 1 || tens === 7 || tens === 9 ? 10 + units : units;
  const link = units === 1 && tens >= 2 && tens <= 7 ? "et" : "";
  const cardinal =
    (tens >= 2 ? FRENCH_TENS[tens] : "") + link + (rest > 0 ? FRENCH_FIRST[rest] : "");
  const stem = cardinal.replace(/e$/, "").replace(/q$/, "qu").replace(/f$/, "v");
  const own = { un: ["premier", "premiere"], deux: ["deuxieme", "second", "seconde"] }[cardinal];
  return (own ?? [`${stem}ieme`])
    .flatMap((word) => [word, `${word}s`])
    .filter((word) => word !== "seconds");
};

const GERMAN_FIRST =
  list(`- erst zweit dritt viert fuenft sechst siebt acht neunt zehnt elft zwoelft
  dreizehnt vierzehnt fuenfzehnt sechzehnt siebzehnt achtzehnt neunzehnt`);
const GERMAN_UNITS = list("- ein zwei drei vier fuenf sechs sieben acht neun");
const GERMAN_TENS = list("- - zwanzig dreissig vierzig fuenfzig sechzig siebzig achtzig neunzig");

const german: Speller = (tens, units) => {
  const stem =
    tens < 2
      ? `${GERMAN_FIRST[10 * tens + units]}`
      : `${units > 0 ? `${GERMAN_UNITS[units]}und` : ""}${GERMAN_TENS[tens]}st`;
  return [stem, stem.replace(/([ou])e/g, "$1")].flatMap((one) =>
    list("e em en er es").map((ending) => one + ending),
  );
};

/** Spanish and Portuguese both inflect the tens and the units alike: "vigésima primera". */
function iberian(unitStems: string, tenStems: string): Speller {
  const [allUnits, allTens] = [list(unitStems), list(tenStems)];
  return (tens, units) =>
    list("o a os as").flatMap((ending) => {
      const unit = units > 0 ? allUnits[units] + ending : "";
      const starts =
        tens > 0 ? [allTens[tens] + ending, ...(unit ? [`${allTens[tens]}o`] : [])] : [""];
      // Before a noun, "primero" and "tercero" lose their ending.
      return starts.flatMap((start) => [start + unit, start + unit.replace(/(?<=[mc]er)o$/, "")]);
    });
}

const spanish = iberian(
  "- primer segund tercer cuart quint sext septim octav noven",
  "- decim vigesim trigesim cuadragesim quincuagesim sexagesim septuagesim octogesim nonagesim",
);

const portuguese = iberian(
  "- primeir segund terceir quart quint sext setim oitav non",
  "- decim vigesim trigesim quadragesim quinquagesim sexagesim septuagesim octogesim nonagesim",
);

const ITALIAN_FIRST =
  list(`- prim second terz quart quint sest settim ottav non decim undicesim dodicesim
  tredicesim quattordicesim quindicesim sedicesim diciassettesim diciottesim diciannovesim`);
const ITALIAN_UNITS = list("- un du tre quattr cinqu sei sett ott nov");
const ITALIAN_TENS = list("- - venti trenta quaranta cinquanta sessanta settanta ottanta novanta");

const italian: Speller = (tens, units) => {
  const ten = `${ITALIAN_TENS[tens]}`;
  const dropsVowel = units === 0 || units === 1 || units === 8;
  const stem =
    tens < 2
      ? `${ITALIAN_FIRST[10 * tens + units]}`
      : `${dropsVowel ? ten.slice(0, -1) : ten}${units > 0 ? ITALIAN_UNITS[units] : ""}esim`;
  return [`${stem}o`, `${stem}a`];
};

const ARABIC_UNITS = list("- hadi thani thalith rabi khamis sadis sabi thamin tasi ashir");
const ARABIC_TENS = list("- - ishr thalath arba khams sitt sab thaman tis");

/** Romanized, and with its article, without which "Thānī" and "Rabīʻ" are names. */
const arabic: Speller = (tens, units) => {
  const own = ARABIC_UNITS[tens === 1 && units === 0 ? 10 : units] ?? "";
  const stems = (own.endsWith("i") ? ["", "yah", "yat", "ah", "at"] : ["", "ah", "at"]).map(
    (ending) => `al${own}${ending}`,
  );
  if (tens === 0) return units === 1 ? ["alawwal", "alawal", "alula"] : stems;
  if (tens === 1)
    return units === 0
      ? stems
      : stems.flatMap((stem) => list("ashar ashr ashara ashrah").map((ten) => stem + ten));
  const allTens = ["un", "in"].map((ending) => `al${ARABIC_TENS[tens]}${ending}`);
  return units === 0 ? allTens : stems.flatMap((stem) => allTens.map((ten) => `${stem}wa${ten}`));
};

const IRREGULAR: Readonly<Record<number, string>> = {
  7: "siebente siebenten",
  11: "undecimo undecima",
  12: "duodecimo duodecima",
  18: "decimoctavo decimoctava",
  100: "hundredth onehundredth centieme hundertste hundertsten centesimo centesima",
};

/** What stands before the rest of an ordinal from 101 to 399. */
const HUNDREDS =
  /^(?:(?:one|ein)?(two|deux|zwei|due)?(three|trois|drei|tre)?(?:hundred(?:and)?|hundert(?:und)?|cent(?:esim[oa]|et|o)?))(?=.)/;

/** The value of an ordinal that is written as one word. */
export function valueOfOrdinalWord(word: string): number | undefined {
  const plain = ORDINAL_WORDS.get(word);
  const [hundreds, two, three] = plain ? [] : (HUNDREDS.exec(word) ?? []);
  if (!hundreds) return plain;
  const end = word.slice(hundreds.length);
  const rest = end === "unieme" ? 1 : (ORDINAL_WORDS.get(end) ?? ORDINAL_WORDS.get(`o${end}`));
  return rest && rest + (three ? 300 : two ? 200 : 100);
}

/** The most words that one ordinal is written in: "cent quatre-vingt-dix-neuvième". */
export const MAX_ORDINAL_WORDS = 5;

const ORDINAL_WORDS: ReadonlyMap<string, number> = new Map(
  Array.from({ length: 100 }, (_, at) => at + 1).flatMap((number) => {
    const spellers =
      number < 100 ? [english, french, german, spanish, italian, portuguese, arabic] : [];
    return [
      ...spellers.flatMap((spell) => spell(Math.floor(number / 10), number % 10)),
      ...(IRREGULAR[number]?.split(" ") ?? []),
    ].map((word): [string, number] => [word, number]);
  }),
);

/** Whether a word can open an ordinal of several words. */
export const ORDINAL_OPENINGS: ReadonlySet<string> = new Set(
  [...ORDINAL_WORDS.keys(), "two", "three", "due", "al"].map((word) => word.slice(0, 3)),
);
