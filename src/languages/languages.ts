/** Each language with its name in itself, and the locale in which it writes dates and numbers. */
export const LANGUAGES = {
  EN: { name: "English", locale: "en-GB" },
  FR: { name: "Français", locale: "fr" },
  DE: { name: "Deutsch", locale: "de" },
} as const;

export type Language = keyof typeof LANGUAGES;

export const ALL_LANGUAGES = Object.keys(LANGUAGES) as readonly Language[];

/** The language's tag, as in an address, a header or HTML's `lang`. */
export function tagOf(language: Language): string {
  return language.toLowerCase();
}

/** The language of the first tag that names one of those offered, in any region. Else it is English. */
export function firstLanguageOf(
  tags: readonly string[],
  offered: readonly Language[] = ALL_LANGUAGES,
): Language {
  const wanted = tags.map((tag) => tag.split(/[-_]/)[0]?.toUpperCase());
  return wanted.flatMap((code) => offered.filter((language) => language === code))[0] ?? "EN";
}
