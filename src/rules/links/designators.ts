import { ALL_LANGUAGES, type Language } from "../../languages/languages.js";
import { inEachLanguage, type Phrase, phrase } from "../../languages/phrase.js";
import { designatorKey } from "./tracing.js";

type OtherTerms = Partial<Record<Language, readonly string[]>>;

/** The usual designators of a meeting's see-alsos, each with the other terms that RDA and the GND have for it. */
const USUAL: readonly (readonly [Phrase, OtherTerms?])[] = [
  [
    phrase("sponsoringBody"),
    { EN: ["Sponsor", "Sponsoring corporate body", "Sponsoring agent"], FR: ["Commanditaire"] },
  ],
  [phrase("sponsoredBody"), { EN: ["Sponsored corporate body"] }],
  [
    phrase("organizer"),
    { EN: ["Organiser", "Organizing body", "Organizing corporate body"], DE: ["Organisator"] },
  ],
  [phrase("hostInstitution"), { EN: ["Host", "Hosting body"] }],
  [phrase("founder"), { EN: ["Founding corporate body"], DE: ["Gruender"] }],
  [phrase("participant")],
  [phrase("member"), { EN: ["Corporate member"] }],
  [phrase("mergee"), { EN: ["Mergee"] }],
  [phrase("jointMeeting")],
  [phrase("venue")],
  [phrase("datesOfMeeting")],
  [phrase("topic")],
  [phrase("relatedTerm")],
];

const KNOWN = USUAL.flatMap(([label, others = {}]) =>
  ALL_LANGUAGES.flatMap((language) =>
    [label[language], ...(others[language] ?? [])].map((term) => ({
      key: designatorKey(term),
      language,
      label,
    })),
  ),
);

/** Designators in each language. One that is not known, or is in that language already, stays as it is written. */
export function translateDesignators(designators: readonly string[]): Phrase {
  const keys = designators.map(designatorKey);
  const inLanguage = (wanted: Language, text: string, at: number): string => {
    const known = KNOWN.filter(({ key }) => key === keys[at]);
    return known.some(({ language }) => language === wanted)
      ? text
      : (known[0]?.label[wanted] ?? text);
  };
  return inEachLanguage((language) =>
    designators.map((text, at) => inLanguage(language, text, at)).join(", "),
  );
}
