import { displayText } from "../text/display-text.js";
import { type Area, areasCalled, placeKey } from "./areas.js";

/** Where a meeting was held. "Boston, Mass.", "Boston (Mass.)" and "Boston MA USA" are one place. */
export interface Place {
  /** As it is written, without the marks of its heading. */
  readonly text: string;
  /** Or the institution, where no town is given. Undefined for a country or a state alone. */
  readonly town: { readonly name: string; readonly key: string } | undefined;
  /** Its country and then its state, as far as they are given or implied. */
  readonly path: readonly string[];
  /** The keys of its other parts, such as a venue or an island. */
  readonly others: readonly string[];
}

/** Alone or before a country, these mean the town and not the state. */
const TOWNS_BEFORE_STATES = ["Washington", "New York", "Québec", "Victoria"].map(placeKey);
const CITY_STATES = ["sg", "hk", "lu", "mc", "mo"];
const TOWNS_OF_GEORGIA = ["Tbilisi", "Batumi", "Kutaisi"].map(placeKey);

const VENUE =
  /\b(?:univer[sz]|institu|college\b|school|academ|akadem|cent(?:er|re|ro)\b|zentrum|laborator|museum|mus[ée]e|hotel|hôtel|palais|bureau|library|campus|hochschule)/iu;
export const ONLINE = /^(?:online|on-line|virtual|en ligne|virtuell?)\b/i;
/** All online meetings are in one place, whichever country was their host. */
export const NO_TOWN = { name: "Online", key: "online" };
const BETWEEN_PLACES = /[;；؛]| \/ |(?<=\.),? and /;
const BETWEEN_PARTS = /[,،，()（）[\]]/;

/** The places in some texts. Where a town is named twice, the fuller form counts. */
export function readPlaces(texts: readonly string[]): Place[] {
  const all = texts
    .flatMap((text) => displayText(text).split(BETWEEN_PLACES))
    .flatMap((text) => readPlace(text) ?? []);
  const saysMore = (other: Place, { town, path }: Place): boolean =>
    other.town?.key === town?.key &&
    other.path.length > path.length &&
    startsWith(other.path, path);
  return all.length > MAX_COMPARED
    ? all
    : all.filter((place) => !all.some((other) => saysMore(other, place)));
}

const MAX_COMPARED = 50;

export function startsWith(path: readonly string[], start: readonly string[]): boolean {
  return start.every((step, at) => path[at] === step);
}

export function meansTownFirst(key: string): boolean {
  return TOWNS_BEFORE_STATES.includes(key);
}

/** What stands between two commas. */
interface Part {
  readonly text: string;
  readonly key: string;
  readonly areas: readonly Area[];
}

function partOf(text: string): Part {
  const key = placeKey(text);
  return { text, key, areas: areasCalled(key) };
}

function readPlace(written: string): Place | undefined {
  const text = withoutOuterMarks(written);
  const parts = partsOf(text);
  if (parts.length === 0) return undefined;
  const isState = text.endsWith("(State)");
  const names = isState
    ? []
    : parts.filter((part, at) => mayBeTown(part, at === 0 ? parts.slice(1) : []));
  const name = names.find((part) => !isVenue(part.text)) ?? names[0];
  const rest = parts.filter((part) => part !== name);
  const area = areaOf(name && rest.length === 0 && isCityState(name) ? [name] : rest, name?.key);
  return {
    text,
    town: name && townCalled(name),
    path: area ? [area.country, ...(area.region ? [area.region] : [])] : [],
    others: rest.flatMap(({ key, areas }) => (areas.length === 0 ? key : [])),
  };
}

/** "Granada, Spain" and "Lebanon, N.H." are towns, and "Ontario, Canada" is not. */
function mayBeTown(part: Part, following: readonly Part[]): boolean {
  const [own] = part.areas;
  if (!own || meansTownFirst(part.key) || isCityState(part)) return true;
  const outer = areaOf(following);
  const isItsState = part.areas.some(({ country, region }) => region && country === outer?.country);
  return following.length > 0 && (!isItsState || outer?.region !== undefined);
}

function isCityState({ areas }: Part): boolean {
  return areas.some(({ country }) => CITY_STATES.includes(country));
}

/** Whether a town's name alone would also be read as a state or a country elsewhere. */
export function isNamedLikeArea(key: string): boolean {
  const areas = areasCalled(key);
  return areas.length > 0 && !meansTownFirst(key) && !isCityState({ text: "", key, areas });
}

export function isVenue(text: string): boolean {
  return text.includes(" ") ? VENUE.test(text) : /^[A-Z]{3,5}$/.test(text);
}

function townCalled({ text, key }: Part): Place["town"] {
  if (ONLINE.test(text)) return NO_TOWN;
  const bare = key.replace(/city$/, "");
  return { name: text, key: meansTownFirst(bare) ? bare : key };
}

/** The narrowest area that the parts agree on. "WA" is in Australia only if that follows it. */
function areaOf(parts: readonly Part[], townKey = ""): Area | undefined {
  const last = parts.findLast(({ areas }) => areas.length > 0)?.areas;
  const outer = TOWNS_OF_GEORGIA.includes(townKey) ? last?.at(-1) : last?.[0];
  if (!outer || outer.region) return outer;
  const isWithin = ({ country, region }: Area): boolean =>
    region !== undefined && country === outer.country;
  return parts.flatMap(({ areas }) => areas).find(isWithin) ?? outer;
}

function withoutOuterMarks(written: string): string {
  let text = written.replace(/ u\. ?a\./, "").trim();
  const count = (mark: string): number => text.split(mark).length;
  let end = text.length;
  while (end > 0 && (" :,?".includes(text.charAt(end - 1)) || text.endsWith(").", end))) end--;
  text = text.slice(0, end);
  if (text.endsWith(")") && (text.startsWith("(") || count(")") > count("(")))
    text = text.slice(0, -1);
  return text.replace(/^\(/, "").trim();
}

function partsOf(text: string): Part[] {
  const parts = text
    .split(BETWEEN_PARTS, MAX_PARTS)
    .map((part) => partOf(part.trim()))
    .filter(({ key }) => key !== "");
  // "Frankfurt (Oder)" is the name of a town, and "Paris (France)" is not.
  const isOneName =
    /^[^,(]+ \([^(),]+\)?$/.test(text) && parts.every(({ areas }) => areas.length === 0);
  return isOneName ? [partOf(text)] : parts.flatMap(withAreasApart);
}

const MAX_PARTS = 12;
/** After one of these, a country's name is part of a longer one: "Port of Spain". */
const JOINING_WORD =
  /^(?:of|the|de|du|la|del|in|new|north|south|mount|mt\.?|fort|lake|port|little|republic)$/i;

/** Parts "Seattle WA USA" where its commas belong. A state must be in its short form, or "Fort Washington" would be parted. */
function withAreasApart(part: Part): Part[] {
  if (part.areas.length > 0 || !part.text.includes(" ")) return [part];
  const words = part.text.split(" ");
  for (let at = Math.max(1, words.length - 3); at < words.length; at++) {
    const end = partOf(words.slice(at).join(" "));
    const [area] = end.areas;
    const isPlain =
      area && (!area.region || area.country === "gb" || /^[A-Z][A-Z.]+$|\.$/.test(end.text));
    if (isPlain && !JOINING_WORD.test(words[at - 1] ?? ""))
      return [...withAreasApart(partOf(words.slice(0, at).join(" "))), end];
  }
  return [part];
}

/** One of the towns that share a name. */
export interface Namesake {
  /** The form that names it best. */
  readonly place: Place;
  /** Every way in which it is written, those that say too little to tell included. */
  readonly forms: readonly Place[];
}

/**
 * Tells the towns of one name apart. A form that could be either, such as a bare "London", goes to the one
 * where most meetings were held.
 */
export function namesakesAmong(counted: readonly (readonly [Place, number])[]): Namesake[] {
  const sorted = counted.toSorted(
    ([one, many], [other, more]) => more - many || (one.text < other.text ? -1 : 1),
  );
  const weightOf = ({ path }: Place): number =>
    sorted.reduce((sum, [form, count]) => sum + (startsWith(path, form.path) ? count : 0), 0);
  const fullest = sorted
    .map(([place]) => place)
    .filter((place, at, all) =>
      all.every(
        ({ path }, index) =>
          !startsWith(path, place.path) || (path.length === place.path.length && index >= at),
      ),
    )
    .map((place) => ({ place, weight: weightOf(place), forms: [] as Place[] }))
    .sort((one, other) => other.weight - one.weight);
  for (const [form] of sorted)
    fullest.find(({ place }) => startsWith(place.path, form.path))?.forms.push(form);
  return fullest;
}
