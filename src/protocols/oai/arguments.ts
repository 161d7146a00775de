import { quote, VedetteError } from "../../marc/errors.js";

type OaiErrorCode =
  | "badVerb"
  | "badArgument"
  | "badResumptionToken"
  | "cannotDisseminateFormat"
  | "idDoesNotExist"
  | "noRecordsMatch"
  | "noSetHierarchy";

/** A refusal in OAI-PMH's own terms. It travels in an ordinary answer. */
export class OaiError extends VedetteError {
  readonly code: OaiErrorCode;

  constructor(code: OaiErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

const LIST = {
  required: ["metadataPrefix"],
  optional: ["from", "until", "set"],
  isResumable: true,
};
const VERBS = {
  Identify: { required: [], optional: [], isResumable: false },
  ListMetadataFormats: { required: [], optional: ["identifier"], isResumable: false },
  ListSets: { required: [], optional: [], isResumable: true },
  GetRecord: { required: ["identifier", "metadataPrefix"], optional: [], isResumable: false },
  ListIdentifiers: LIST,
  ListRecords: LIST,
} satisfies Record<string, { required: string[]; optional: string[]; isResumable: boolean }>;

export type Verb = keyof typeof VERBS;
export type OaiArguments = Readonly<Record<string, string | undefined>> & { readonly verb: Verb };

/** What the schema allows an answer to repeat of its request. */
const SHAPES: Readonly<Record<string, RegExp>> = {
  metadataPrefix: /^[\w.!~*'()-]+$/,
  set: /^[\w.!~*'()-]+(?::[\w.!~*'()-]+)*$/,
  identifier: /^(?:[\w.!~*'();/?:@&=+$,-]|%[\da-f]{2})+$/i,
};

export function readOaiArguments(parameters: URLSearchParams): OaiArguments {
  const [verb = "", another] = parameters.getAll("verb");
  if (!Object.hasOwn(VERBS, verb) || another !== undefined)
    throw new OaiError("badVerb", `Give one verb: ${Object.keys(VERBS).join(", ")}.`);
  const { required, optional, isResumable } = VERBS[verb as Verb];
  const isResumed = isResumable && parameters.has("resumptionToken");
  const allowed: string[] = isResumed ? ["resumptionToken"] : [...required, ...optional];
  for (const [name, value] of parameters) {
    if (name === "verb") continue;
    if (!allowed.includes(name))
      throw badArgument(
        `${quote(name)} does not go with ${isResumed ? "a resumptionToken" : verb}.`,
      );
    if (parameters.getAll(name).length > 1) throw badArgument(`${name} is given twice.`);
    if (SHAPES[name]?.test(value) === false)
      throw badArgument(`${quote(value)} is not a valid ${name}.`);
  }
  const missing = isResumed ? undefined : required.find((name) => !parameters.has(name));
  if (missing) throw badArgument(`${verb} needs the argument ${missing}.`);
  const given = { ...Object.fromEntries(parameters), verb: verb as Verb };
  timesIn(given);
  return given;
}

const [SECOND, DAY] = [1000, 86_400_000];

/** `until` takes in its whole day or second. */
export function timesIn({ from, until }: OaiArguments): {
  from: Date | undefined;
  before: Date | undefined;
} {
  const [start, end] = [timeOf("from", from), timeOf("until", until)];
  if (from && until && from.length !== until.length)
    throw badArgument("from and until must both be days, or both be times.");
  if (start && end && start > end) throw badArgument("from is after until.");
  const before = end && new Date(end.getTime() + (until?.includes("T") ? SECOND : DAY));
  return { from: start, before: before && before.getUTCFullYear() <= 9999 ? before : undefined };
}

function timeOf(name: string, text: string | undefined): Date | undefined {
  if (text === undefined) return undefined;
  const time = new Date(text);
  const isValid =
    /^(?!0000)\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\dZ)?$/.test(text) &&
    time.toJSON()?.startsWith(text.replace("Z", ""));
  if (!isValid) throw badArgument(`${name} must look like 2024-06-30 or 2024-06-30T12:00:00Z.`);
  return time;
}

function badArgument(message: string): OaiError {
  return new OaiError("badArgument", message);
}
