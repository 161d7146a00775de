export type Language = "EN" | "FR";

export type Phrase = Readonly<Record<Language, string>>;

export function phrase(english: string, french: string = english): Phrase {
  return { EN: english, FR: french };
}
