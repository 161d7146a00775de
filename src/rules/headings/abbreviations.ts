import { normalize } from "../../marc/text/normalize.js";
import { ORDINAL_ENDING, valueOfRoman } from "../meeting/ordinals.js";

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Places as AACR2 abbreviates them, and words often cut short in the names of meetings. */
const ABBREVIATIONS = words(`
  ala ariz ark calif colo conn del fla ga ill ind kan ky la md me mass mich minn miss mo mont neb
  nev okla or ore oreg pa penn penna tenn tex va vt wash wis wyo alta man nfld ont que sask qld tas
  vic eng ger scot switz kans nebr wisc
  assn assoc bros capt co col comm conf cong congr corp cie dept dr ed eds esq etc ft gen govt inc
  inst int internat intern internaz intl jr lt ltd ltda mlle mme mr mrs ms mt nat natl no nos nr op
  proc prof pt pts rev ser soc sr st ste suppl symp trans univ univers vol vols vs
  jan feb mar apr aug sept oct nov dec
  berks hants lancs oberbay pomer thür verw westf württ yorks mgmt softw
  amer approx aufl ausg avda bldg blvd cttee depto dpto engng hrsg msgr pres
`);

/** Any start of one of these that ends in a consonant may be its abbreviation: "Agric.", "Acad." */
const OFTEN_SHORTENED = words(`
  abteilung academy acoustics administration advanced aeronautics agriculture akademie allgemeine
  american analysis annual anthropology application architecture artificial assembly association
  astronomy astrophysics australia automatic bibliothek biochemistry botanical british building
  bulletin california canadian catalogue centennial chapter chemistry classification clinical
  college colloquium commission committee communication company computational confederation
  conference congregation conservation convention cooperative corporation department deutsche
  development division documentation economics edition education electrical electronics
  engineering environment european evangelisch exhibition experimental exposition faculty
  federation forschung foundation francaise general geography geophysics geschichte gesellschaft
  government historical hospital incorporated industrial information institute instrumentation
  intelligence international internazionale introduction italiano jahrgang junior katholisch
  kommission konferenz laboratory language learning librarian linguistics literature machinery management
  manufacturing mathematics mechanical medical memorial metallurgy military miscellaneous molecular
  nacional national nazionale nuclear numerical observatory optimization organisation organization
  pharmaceutical philosophy photography physical political polytechnic proceedings professor
  programming province psychiatry publication quarterly recognition regional religious republic research
  schweizerisch scientific secretary section seminary senior society special statistics structural
  subcommittee supplement surgical symposium systematic technical telecommunication territory
  theoretical transactions translation university verband vereinigung veterinary
  january february august september october november december janvier fevrier juillet
`);

/** Whole words that are too short, or too like an abbreviation, to be taken for whole without a list. */
const WHOLE_WORDS = words(`
  act age aid air art bay cup dam day era eye fly fog gas ice job joy law map net oil one run sea
  set sex sky sun tax tea toy two use war way web zoo arc car cow dog egg hop ski ash oak jet key ion tin
  ink ear leg hip gun gem god men bar bus fun fur hat hay ivy lot mud nut oat pig rye spa top wax
  eau été foi jeu loi mer roi vie vin blé bau tag paz sol usa
  aerosol alcohol bristol capitol carol control español ethanol fútbol idol liverpool patrol pool
  protocol school symbol tirol tool wool
  public exhibit arch class commit engine govern inform instrument photograph program special
  system transact organ path coop found sect seminar metal lab labor
`);

const SHORTENINGS = new Set(
  [...OFTEN_SHORTENED].flatMap((word) =>
    Array.from({ length: word.length - 3 }, (_, at) => word.slice(0, at + 3)).filter(
      (start) => /[^aeiouy]$/.test(start) && !/.{4}ic$|ion$|ment$|ian$/.test(start),
    ),
  ),
);

/** Where scholarly words are cut, and next to no word ends: "Biol.", "Geogr.", "Bauwiss.", "Naturforsch." */
const CUT_ENDING =
  /(?:[^aeiouyhlrw][rl]|ol|[^aeiouyghlmnrw]n|[^aeiou][vj]|wiss|gesch|forsch|techn|chem|phys|math|[^aeiou]iat|onom|sci)$/;

/** A closing bracket, quotation mark or other stop, which no abbreviation ends in. */
const ENDS_IN_A_MARK = /[)）\]?!"”“»«]\s*$|(?<!\.)\.$/;
/** A year, "3º", "2nd", or the number in "Expo 67". A number alone may be a German ordinal. */
const ENDS_IN_A_NUMBER = new RegExp(
  String.raw`(?<![\d.])\d{4}$|\d(?:${ORDINAL_ENDING}|\.?[ºª°])$|\p{L} ['’]?\d{2,3}$`,
  "u",
);
/** "C", "S.E.G", "Ph.D", or an ellipsis. */
const ENDS_IN_AN_INITIAL = /(?:^|[^\p{L}\p{M}])\p{L}\p{M}*$|\.$|\.\p{L}{1,3}$/u;

export type StopNature = "ABBREVIATION" | "PUNCTUATION" | "UNKNOWN";

/**
 * What the full stop at the end of `text` is: the mark of an abbreviation, an initial or an
 * ordinal; plain punctuation; or impossible to tell without a dictionary of every language.
 */
export function natureOfFinalStop(text: string): StopNature {
  const ending = normalize(text.slice(-64, -1));
  if (ENDS_IN_A_MARK.test(ending) || ENDS_IN_A_NUMBER.test(ending)) return "PUNCTUATION";
  if (ENDS_IN_AN_INITIAL.test(ending)) return "ABBREVIATION";
  return natureOfStopAfter(/[\p{L}\p{M}]*$/u.exec(ending)?.[0] ?? "");
}

function natureOfStopAfter(written: string): StopNature {
  const word = written.toLowerCase();
  if (ABBREVIATIONS.has(word)) return "ABBREVIATION";
  if (WHOLE_WORDS.has(word)) return "PUNCTUATION";
  if (!/^[\p{sc=Latin}\p{M}\p{Lm}]+$/u.test(word)) return "UNKNOWN";
  const isRomanNumber = /^\p{Lu}+$/u.test(written) && valueOfRoman(written, true) !== undefined;
  const isAcronym = /^\p{Lu}{3,}$/u.test(written) && !isRomanNumber;
  const plain = normalize(word, "NFD").replace(/\p{M}/gu, "");
  if (SHORTENINGS.has(plain)) return "UNKNOWN";
  if (isAcronym) return "PUNCTUATION";
  const mayBeCut = plain.length < 4 || !/[aeiouy]/.test(plain) || CUT_ENDING.test(plain);
  return mayBeCut || isRomanNumber ? "UNKNOWN" : "PUNCTUATION";
}
