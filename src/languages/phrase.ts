import { labels as germanLabels } from "./de/labels.js";
import { checks } from "./en/checks.js";
import { labels } from "./en/labels.js";
import { upkeep } from "./en/upkeep.js";
import { checks as frenchChecks } from "./fr/checks.js";
import { labels as frenchLabels } from "./fr/labels.js";
import { upkeep as frenchUpkeep } from "./fr/upkeep.js";
import { ALL_LANGUAGES, type Language } from "./languages.js";

const ENGLISH = { ...labels, ...checks, ...upkeep };

type Catalogue = typeof ENGLISH;

const CATALOGUES: Readonly<Record<Language, Partial<Catalogue>>> = {
  EN: ENGLISH,
  FR: { ...frenchLabels, ...frenchChecks, ...frenchUpkeep },
  DE: germanLabels,
};

/** A label or a message in every language. */
export type Phrase = Readonly<Record<Language, string>>;

type Value = string | number;
type Wording = string | ((...values: Value[]) => string);
type ValuesOf<Entry> = Entry extends (...values: infer Values) => string
  ? { [At in keyof Values]: Values[At] extends string ? string | Phrase : Values[At] }
  : [];

/**
 * The catalogues' entry for a key, with its values filled in. A value may be a phrase itself. A
 * language that lacks the entry gets the whole of it in English, values included.
 */
export function phrase<Key extends keyof Catalogue>(
  key: Key,
  ...values: ValuesOf<Catalogue[Key]>
): Phrase {
  return inEachLanguage((wanted) => {
    const language = key in CATALOGUES[wanted] ? wanted : "EN";
    const wording = CATALOGUES[language][key] as Wording;
    if (typeof wording === "string") return wording;
    return wording(
      ...(values as (Value | Phrase)[]).map((value) =>
        typeof value === "object" ? value[language] : value,
      ),
    );
  });
}

/** A cataloguer's text or a proper name, which is not translated. */
export function verbatim(text: string): Phrase {
  return inEachLanguage(() => text);
}

export function inEachLanguage(textIn: (language: Language) => string): Phrase {
  const texts = {} as Record<Language, string>;
  for (const language of ALL_LANGUAGES) texts[language] = textIn(language);
  return texts;
}
