// The words of citations in English, French, German, Spanish, Italian and Portuguese, a line or two for
// each language, in lower case and without accents.

function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

export const FUNCTION_WORDS = words(`
  a an and as at by for from in into its of on or the their to with
  au aux d dans de des du en et l la le les par pour sur un une
  am an das dem den der des die ein eine einer fuer fur im mit uber ueber und vom von zu zum zur
  al con del el las los para por sobre y
  dei degli della dell delle dello di e ed gli il nel nella per su sui sul sull sulla sulle
  ao com da das do dos em na nas no nos o os
`);

/** What a publication calls itself. */
export const WRAPPERS = words(`
  proceedings proceeding procs proc papers abstracts transactions report reports summary minutes program
  selected revised extended short collected supplementary adjunct companion postproceedings preproceedings
  poster posters demo demos demonstrations track tracks session sessions edition held volume
  presented contributions
  actes comptes compte rendus rendu communications resumes travaux tenu tenue
  tagungsband tagungsbericht beitrage bericht berichte akten verhandlungen vortrage referate protokoll dokumentation tagungsort
  actas memorias memoria ponencias comunicaciones celebrado celebrada
  atti relazioni tenuto tenutosi
  anais atas resumos realizado realizada
`);

/** They say how wide or how frequent a meeting is, and citations add and drop them freely. */
export const SCOPE_WORDS = words(`
  international national annual biennial joint
  internationale internationales internationaux nationale nationales annuel annuelle
  internationaler internationalen internationales nationaler nationalen
  internacional internacionales nacional nacionales anual
  internazionale internazionali nazionale annuale
  internacionais nacionais
`);

export const MONTHS = words(`
  january february march april may june july august september october november december
  jan feb mar apr jun jul aug sep sept oct nov dec
  janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre janv fevr juil
  januar janner februar marz maerz juni juli oktober dezember okt dez
  enero febrero marzo abril mayo junio julio agosto septiembre setiembre octubre noviembre diciembre
  gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre
  janeiro fevereiro marco maio junho julho setembro outubro novembro dezembro
`);

/** They join the days of a date: "3 to 5 May", "du 3 au 5 mai", "3 de mayo". */
export const DATE_LINKS = words("to and through of the au et bis und a al de y e");

/** The number after one of these is of the publication, not of the meeting. */
export const PART_WORDS = words(`
  volume volumes vol vols part pt p pp page pages issue isbn issn doi
  tome partie fascicule band bd teil heft seite seiten volumen tomo parte pagine paginas
`);

/** After a meeting, what follows one of these is another meeting or a body, whose name must not be taken for this one's. */
export const HOST_PHRASES: readonly (readonly string[])[] = `
  co located, colocated, collocated, in conjunction, in connection with, in association with, affiliated,
  associated with, part of, satellite of, hosted, sponsored, organized by, organised by, at, in the framework,
  dans le cadre, en marge, associe a, organise par,
  im rahmen, veranstaltet von, in zusammenarbeit, in verbindung,
  en el marco, organizado por,
  nell ambito, organizzato da,
  no ambito`
  .split(",")
  .map((phrase) => phrase.trim().split(" "));

/** The place follows one of these and a preposition: "held in Rome". */
export const HELD_WORDS = words(
  "held tenu tenue tenues celebrado celebrada tenuto tenutosi realizado realizada",
);

/** Short forms that are no start of their word, or that are written without a stop. */
export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ann: "annual",
    annu: "annual",
    assn: "association",
    assoc: "association",
    colloq: "colloquium",
    conf: "conference",
    congr: "congress",
    int: "international",
    intern: "international",
    internat: "international",
    intl: "international",
    kongr: "kongress",
    mtg: "meeting",
    natl: "national",
    symp: "symposium",
    sympos: "symposium",
    wkshp: "workshop",
    wksp: "workshop",
  }),
);
