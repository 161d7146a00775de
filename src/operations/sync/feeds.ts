import type { FeedAddress } from "../../store/read/feeds.js";
import { SyncError } from "./sync-error.js";

export interface WellKnownFeed extends FeedAddress {
  readonly name: string;
  readonly metadataPrefix?: string;
  readonly agency?: string;
}

const WELL_KNOWN: readonly WellKnownFeed[] = [
  {
    name: "gnd",
    url: "https://services.dnb.de/oai/repository",
    set: "authorities:kongress",
    metadataPrefix: "MARC21-xml",
    agency: "de-101",
  },
  { name: "lc", url: "https://id.loc.gov/authorities/names/activitystreams/feed/1.json", set: "" },
];

const OAI_ARGUMENTS = [
  "verb",
  "metadataPrefix",
  "set",
  "from",
  "until",
  "identifier",
  "resumptionToken",
];

/** Takes `gnd`, `lc`, or a URL, which may be that of a whole OAI-PMH request. */
export function addressOfFeed(text: string, set: string | undefined): FeedAddress {
  const known = WELL_KNOWN.find(({ name }) => name === text.toLowerCase());
  const url = URL.canParse(known?.url ?? text) ? new URL(known?.url ?? text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new SyncError(
      "The source must be gnd, lc, or a URL such as https://names.example.org/oai.",
    );
  if (url.username || url.password)
    throw new SyncError("The source's URL cannot have a user name or a password.");
  const chosenSet = set ?? known?.set ?? url.searchParams.get("set") ?? "";
  for (const name of OAI_ARGUMENTS) url.searchParams.delete(name);
  url.hash = "";
  const address = { url: url.href, set: chosenSet };
  if (isActivityStream(address) && chosenSet)
    throw new SyncError("An activity stream has no sets. Leave --set out.");
  return address;
}

export function isActivityStream({ url }: FeedAddress): boolean {
  return new URL(url).pathname.includes("/activitystreams/");
}

export function wellKnownFeedAt({ url }: FeedAddress): WellKnownFeed | undefined {
  return WELL_KNOWN.find((known) => known.url === url);
}

/** As it is given to `vedette sync`. A query is left out, because it may hold a key and metrics are public. */
export function nameOfFeed(address: FeedAddress): string {
  const known = wellKnownFeedAt(address);
  const name = known?.name ?? address.url.replace(/\?.*/, "");
  return address.set === (known?.set ?? "") ? name : `${name} --set ${address.set}`;
}
