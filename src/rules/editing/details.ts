import { phrase } from "../../languages/phrase.js";
import type { MarcRecord, Subfield } from "../../marc/record.js";
import { coded } from "../headings/building/build.js";
import type { Term, TermKind, WebLink } from "../links/details.js";
import { TERM_KINDS, TERM_SOURCES, termsOf, webLinksOf } from "../links/details.js";
import { displayText } from "../text/display-text.js";
import { marcLanguageCode } from "../text/language-codes.js";
import { type DatesInput, withDates } from "./dates.js";
import {
  dataField,
  InputFault,
  withFieldReplaced,
  withFields,
  withoutParts,
  withoutSubfields,
} from "./fields.js";
import type { Maybe } from "./new-fields.js";
import { required } from "./new-fields.js";

export interface TermInput {
  readonly text: string;
  readonly uri?: Maybe<string>;
}

export interface LinkInput {
  readonly uri: string;
  readonly label?: Maybe<string>;
}

/** What is given takes the place of what the record has. What is left out stays. An empty date removes the date. */
export interface DetailsInput
  extends DatesInput,
    Readonly<Partial<Record<TermKind, Maybe<readonly TermInput[]>>>> {
  readonly links?: Maybe<readonly LinkInput[]>;
}

export function withDetails(record: MarcRecord, input: DetailsInput): MarcRecord {
  let changed = withDates(record, input);
  for (const kind of TERM_KINDS) {
    const wanted = input[kind];
    if (wanted) changed = withTerms(changed, kind, wanted);
  }
  return input.links ? withLinks(changed, input.links) : changed;
}

/** A term that stays keeps its field, with the source and whatever else the field says of it. */
function withTerms(record: MarcRecord, kind: TermKind, wanted: readonly TermInput[]): MarcRecord {
  const { tag, codes } = TERM_SOURCES[kind];
  const isMeant = (term: Term, { text, uri }: TermInput): boolean =>
    [term.text.EN, term.code].includes(
      kind === "languages" && term.code ? (marcLanguageCode(text) ?? text) : displayText(text),
    ) &&
    (!uri || uri === term.uri);
  const present = termsOf(record, kind);
  const unwanted = present.filter((term) => !wanted.some((input) => isMeant(term, input)));
  const added = wanted
    .filter((input) => !present.some((term) => isMeant(term, input)))
    .map(({ text, uri }) => {
      const language = kind === "languages" ? languageSubfield(text) : undefined;
      return dataField(tag, "  ", [
        ...(language ?? required(codes.charAt(0), "text", text)),
        ...coded("0", uri),
      ]);
    });
  return withFields(
    withoutParts(
      record,
      unwanted.flatMap(({ subfields }) => subfields),
      codes,
    ),
    added,
  );
}

function languageSubfield(text: string): Subfield[] {
  const code = marcLanguageCode(text);
  if (!code && /^[a-z]{2,3}$/.test(text.trim())) throw new InputFault(phrase("notALanguage", text));
  return code ? coded("a", code) : required("l", "text", text);
}

/** An address that stays keeps its field, with the notes in it. */
function withLinks(original: MarcRecord, wanted: readonly LinkInput[]): MarcRecord {
  const isMeant = (link: WebLink, { uri }: LinkInput): boolean => link.uri === displayText(uri);
  const record = wanted.reduce(withLabel, withAddressCorrected(original, wanted));
  const present = webLinksOf(record);
  const unwanted = present
    .filter((link) => !wanted.some((input) => isMeant(link, input)))
    .flatMap(({ field, uri }) =>
      field.subfields.filter(({ code, value }) => code === "u" && displayText(value) === uri),
    );
  const added = wanted
    .filter((input) => !present.some((link) => isMeant(link, input)))
    .map(({ uri, label }) => {
      if (!/^[a-z][a-z\d+.-]*:\S+$/i.test(uri.trim()))
        throw new InputFault(phrase("notAWebAddress", uri));
      return dataField("856", /^http/i.test(uri.trim()) ? "4 " : "  ", [
        ...coded("u", uri),
        ...coded("y", label),
      ]);
    });
  return withFields(withoutParts(record, unwanted, "u"), added);
}

/** Where one address goes and one comes, it is the same link. */
function withAddressCorrected(record: MarcRecord, wanted: readonly LinkInput[]): MarcRecord {
  const present = webLinksOf(record);
  const [gone, ...moreGone] = present.filter(
    (link) => !wanted.some(({ uri }) => displayText(uri) === link.uri),
  );
  const [come, ...moreCome] = wanted.filter(
    ({ uri }) => !present.some((link) => displayText(uri) === link.uri),
  );
  if (
    !gone ||
    !come ||
    moreGone.length + moreCome.length > 0 ||
    !/^https?:\/\/\S+$/i.test(come.uri)
  )
    return record;
  const subfields = gone.field.subfields.map(({ code, value }) => ({
    code,
    value: code === "u" && displayText(value) === gone.uri ? come.uri : value,
  }));
  return withFieldReplaced(record, gone.field, { ...gone.field, subfields });
}

function withLabel(record: MarcRecord, { uri, label }: LinkInput): MarcRecord {
  const link = webLinksOf(record).find((one) => one.uri === displayText(uri));
  if (!link || label == null || displayText(label) === (link.label ?? "")) return record;
  const subfields = [...withoutSubfields(link.field, "y").subfields, ...coded("y", label)];
  return withFieldReplaced(record, link.field, { ...link.field, subfields });
}
