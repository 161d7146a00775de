/** Words for a meeting in English, French, German, Spanish, Italian and Portuguese, in lower case and without accents. */
const KINDS_OF_MEETING = {
  conference:
    "conference konferenz tagung fachtagung jahrestagung arbeitstagung conferencia conferenza convegno",
  congress: "congress congres kongress congreso congresso",
  symposium: "symposium symposia symposion simposio",
  workshop: "workshop atelier taller oficina",
  colloquium: "colloquium colloque kolloquium coloquio colloquio",
  seminar: "seminar seminaire seminario",
  meeting: "meeting reunion rencontre treffen encuentro incontro riunione encontro reuniao",
  days: "days journee tage jornada giornata giornate",
  assembly: "assembly assemblee versammlung asamblea assemblea assembleia",
  convention: "convention convencion",
  council: "council concile konzil concilio",
  forum: "forum foro",
};

/** For each such word, singular or plural, the English one. */
export const MEETING_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries(KINDS_OF_MEETING).flatMap(([kind, list]) =>
    list
      .split(" ")
      .flatMap((word) =>
        ["", "s", "es", "en"].map((ending): [string, string] => [word + ending, kind]),
      ),
  ),
);
