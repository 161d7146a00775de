// Nothing but its words tells a title from a unit, or one kind of subdivision from another.

const TITLE =
  /^(?:Proceedings|Acts?|Actes?|Act[ai]s?|Atti|Akten|Papers|Reports?|Rapports?|Bericht|Works|Œuvres|Selections|Extraits|Transactions|Abstracts|Programm?e?$|Catalog\p{L}*|Katalog|Final (?:act|report)|Acte final|Declaration|Déclaration|Declaratio|Constitutio|Decret\p{L}*|Canones|Documents?|Resolutions?|Résolutions?|Comptes? rendus?|Verhandlungen|Protocols?|Protokoll|Treaty|Traité|Minutes)(?![\p{L}])/u;
const TITLE_WORD = /\b(?:declaration|déclaration|proceedings|manifesto|charter)\b/;
const UNIT_WORD =
  /\b(?:Committee|Comité|Commission|Section|Sub-?committee|Group|Groupe|Council|Board|Secretariat|Delegation|Division|Bureau|Office|Panel|Jury)(?![\p{L}])/u;

export function readsAsTitle(text: string): boolean {
  return !UNIT_WORD.test(text) && (TITLE.test(text) || TITLE_WORD.test(text));
}

export function readsAsUnit(text: string): boolean {
  return UNIT_WORD.test(text);
}

const LANGUAGE =
  /^(?:English|French|German|Spanish|Italian|Portuguese|Latin|Russian|Chinese|Japanese|Arabic|Dutch|Polish|Greek|Polyglot|Anglais|Français|Allemand|Espagnol|Italien|Polyglotte|Deutsch|Englisch)(?: & \p{L}+)?$/u;

export function titlePartCode(text: string): string {
  if (LANGUAGE.test(text)) return "l";
  if (/^(?:Selections|Extraits|Auswahl)$/.test(text)) return "k";
  if (/^\d{4}(?:-\d{4})?$/.test(text)) return "f";
  return /^(?:(?:Part|Partie|Book|Livre|Teil|Band|Tome|Volume) )?(?:\d[\d-]*|[IVX]+)$/.test(text)
    ? "n"
    : "p";
}

const FORM =
  /^(?:Congresses|Congrès|P[eé]riodi|Exhibitions|Expositions|Bibliograph|Catalog|Sources|Posters|Affiches|Index|Pictorial works|Ouvrages|Juvenile|Guide|Handbooks|Maps|Cartes|Directories|Fiction|Biograph|Dictionar|Early works)/;

export function subdivisionCode(text: string): string {
  if (FORM.test(text)) return "v";
  return /^\d{3,4}\b|\b(?:century|siècle)/.test(text) ? "y" : "x";
}

/** One that a single hyphen, as `display` writes it, is enough to announce. */
export function isCommonSubdivision(text: string): boolean {
  return FORM.test(text) || /^(?:Hist(?:ory|oire)|Geschichte)/.test(text);
}

const OPENS_WITH_ARTICLE =
  /^(?:The|An?|From|Der|Die|Das|Eine?|Von|Les?|La|Une?|El|Los|Las|Il|Gli) |^L['’]/;
const EXHIBITION = /^(?:Ausstellung|Exhibition|Exposici[oó]n|Mostra) /;

/** An event that is named after its theme may have a full stop in its name. */
export function isSubtitle(before: string, text: string): boolean {
  return OPENS_WITH_ARTICLE.test(text) || EXHIBITION.test(before);
}
