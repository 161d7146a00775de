/**
 * The words of one language that the reader of citations and title pages knows. To teach it a word, add
 * it to its list in lower case and without accents. Spaces part the words, and commas the phrases.
 */
export interface LanguageWords {
  readonly articles: string;
  /** A name that is a list ends with one of these. */
  readonly conjunctions: string;
  readonly prepositions: string;
  /** The prepositions that a town follows. */
  readonly beforePlace: string;
  /** What a publication calls itself or its parts. */
  readonly wrappers: string;
  /** The place follows one of these: "held in Rome". */
  readonly held: string;
  /** They say how wide a meeting is, and citations add and drop them freely. */
  readonly scope: string;
  /** They say how often it is held. */
  readonly frequency: string;
  /** Words for a meeting beyond those that headings go by, each under the English word for its kind. */
  readonly meetings?: Readonly<Record<string, string>>;
  /** They name a kind of meeting too, but say enough to be compared like any other word. */
  readonly events: string;
  /** The last part of a compound that names a meeting, under the ending that an adjective has before it. */
  readonly compounds?: Readonly<Record<string, string>>;
  /** "Meeting of the Guild" is entered under the body if its name has one of these. */
  readonly bodies: string;
  readonly months: string;
  readonly weekdays: string;
  /** They join the days of a date: "3 to 5 May". */
  readonly dateLinks: string;
  /** The number after one of these is of the publication, not of the meeting. */
  readonly parts: string;
  /** The year after one of these is the publication's. */
  readonly published: string;
  /** Phrases before the name of another meeting or of a body, which must not be taken for this meeting's. */
  readonly hosts: string;
  /** Phrases before the names of those who made the publication. */
  readonly credits: string;
  /** A line of a title page that has one of these is about the publisher, the editors or a series of books. */
  readonly imprint: string;
  /** Short forms that are no start of their word, or that are written without a stop. */
  readonly abbreviations?: Readonly<Record<string, string>>;
}
