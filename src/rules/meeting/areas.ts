import { isPlainAscii } from "../text/display-text.js";
import { fold } from "../text/fold.js";

/** A country, or one of the states and provinces by which headings tell towns apart. */
export interface Area {
  /** Its ISO 3166 code, in lower case. */
  readonly country: string;
  readonly region?: string;
}

/** Each has its name, and then its short forms: those of the cataloguing rules, and the postal one. */
const REGIONS: Readonly<Record<string, string>> = {
  us: `Alabama, Ala, AL; Alaska, AK; Arizona, Ariz, AZ; Arkansas, Ark, AR; California, Calif, Cal, CA; Colorado, Colo, CO;
    Connecticut, Conn, CT; Delaware, Del, DE; District of Columbia, DC; Florida, Fla, FL; Georgia, GA; Hawaii, HI; Idaho, ID;
    Illinois, Ill, IL; Indiana, Ind, IN; Iowa, IA; Kansas, Kan, Kans, KS; Kentucky, KY; Louisiana, LA; Maine, ME; Maryland, MD;
    Massachusetts, Mass, MA; Michigan, Mich, MI; Minnesota, Minn, MN; Mississippi, Miss, MS; Missouri, MO; Montana, Mont, MT;
    Nebraska, Neb, Nebr, NE; Nevada, Nev, NV; New Hampshire, NH; New Jersey, NJ; New Mexico, N Mex, NM; New York, NY;
    North Carolina, NC; North Dakota, N Dak, ND; Ohio, OH; Oklahoma, Okla, OK; Oregon, Ore, Oreg, OR;
    Pennsylvania, Penn, Penna, PA; Rhode Island, RI; South Carolina, SC; South Dakota, S Dak, SD; Tennessee, Tenn, TN;
    Texas, Tex, TX; Utah, UT; Vermont, VT; Virginia, VA; Washington, Wash, WA; West Virginia, W Va, WV;
    Wisconsin, Wis, Wisc, WI; Wyoming, Wyo, WY`,
  ca: `Alberta, Alta, AB; British Columbia, Colombie-Britannique, BC, CB; Manitoba, Man, MB; New Brunswick, Nouveau-Brunswick, NB;
    Newfoundland and Labrador, Newfoundland, Nfld, NL; Northwest Territories, NWT; Nova Scotia, Nouvelle-Écosse, NS;
    Nunavut, NU; Ontario, Ont, ON; Prince Edward Island, PEI; Québec, Que, QC, PQ; Saskatchewan, Sask, SK; Yukon, YT`,
  au: `Australian Capital Territory, ACT; New South Wales, NSW; Northern Territory, NT; Queensland, Qld;
    South Australia, S Aust, SA; Tasmania, Tas; Victoria, Vic; Western Australia, WA`,
  gb: "England, Eng, Angleterre; Scotland, Scot, Écosse, Schottland; Wales, Pays de Galles; Northern Ireland",
};

/** Former and usual names that the runtime's tables lack. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  ae: "UAE",
  ci: "Ivory Coast",
  cn: "PR China, PRC, People's Republic of China",
  cz: "Czech Republic",
  de: "West Germany, FRG, BRD",
  gb: "UK, Great Britain, Grande-Bretagne, Großbritannien",
  hk: "Hong Kong",
  kr: "Korea, Republic of Korea",
  mk: "Macedonia",
  mo: "Macao, Macau",
  nl: "Holland",
  ru: "Russian Federation, RSFSR",
  sk: "Slovak Republic",
  tr: "Turkey",
  us: "USA, US, United States of America",
};

/** For each country's name in six languages, its code. */
export function countryNames(): [name: string, code: string][] {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return ["en", "fr", "de", "es", "it", "pt"].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: "region", fallback: "none" });
    return codes.flatMap((code): [string, string][] => {
      const name = names.of(code);
      // A code that has been withdrawn, such as UK, stands for its successor.
      return name ? [[name, new Intl.Locale("und", { region: code }).region ?? code]] : [];
    });
  });
}

let byKey: Map<string, Area[]> | undefined;

/** The areas whose name has this `placeKey`. A state comes before the country of the same name. */
export function areasCalled(key: string): readonly Area[] {
  byKey ??= listAreas();
  return byKey.get(key) ?? [];
}

function listAreas(): Map<string, Area[]> {
  const areas = new Map<string, Area[]>();
  const add = (name: string, area: Area): void => {
    const known = areas.get(placeKey(name)) ?? [];
    const isNew = !known.some((one) => one.country === area.country && one.region === area.region);
    if (isNew) areas.set(placeKey(name), [...known, area]);
  };
  for (const [country, regions] of Object.entries(REGIONS)) {
    for (const names of regions.split(";").map((region) => region.split(",")))
      for (const name of names) add(name, { country, region: placeKey(names[0] ?? "") });
  }
  for (const [name, code] of countryNames()) add(name, { country: code.toLowerCase() });
  for (const [country, names] of Object.entries(OTHER_NAMES))
    for (const name of names.split(",")) add(name, { country });
  return areas;
}

const MAX_KEY_LENGTH = 60;
/** "The" and "and", the middle of "Saint", and the second letter of "oe" and "aa". */
const SPELLING = String.raw`^the |\band\b|(?<=^s)a[in][nk](?=te?[ -])|(?<=[aou])e(?=[a-z])|(?<=a)a`;
const IGNORED = new RegExp(String.raw`${SPELLING}|[^\p{L}\p{N}]`, "gu");
const IGNORED_IN_ASCII = new RegExp(`${SPELLING}|[^a-z0-9]`, "g");

/** The same for "St. Pölten" and "Saint Poelten", and for "D.C." and "DC". */
export function placeKey(name: string): string {
  const folded = fold(name).trim();
  const key = folded.replace(isPlainAscii(folded) ? IGNORED_IN_ASCII : IGNORED, "");
  return key.length <= MAX_KEY_LENGTH ? key : [...key].slice(0, MAX_KEY_LENGTH).join("");
}
