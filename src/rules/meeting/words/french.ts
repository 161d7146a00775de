import type { LanguageWords } from "./language.js";

export const french: LanguageWords = {
  articles: "l la le les un une au aux du des",
  conjunctions: "et",
  prepositions: "a d dans de en par pour sur",
  beforePlace: "a au en",
  wrappers: "actes comptes compte rendus rendu communications resumes travaux",
  held: "tenu tenue tenues tenus",
  scope: "internationale internationales internationaux nationale nationales",
  frequency: "annuel annuelle",
  events: "assises entretiens semaine semaines sommet salon jeux synode ecole",
  bodies: "association societe federation union ligue academie",
  months: `
    janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre janv fevr
    juil`,
  weekdays: "lundi mardi mercredi jeudi vendredi samedi dimanche",
  dateLinks: "au et",
  parts: "tome partie fascicule",
  published: "imprime publie legal",
  imprint: "presses editions editeur librairie imprimerie collection",
  hosts: "dans le cadre, en marge, associe a, organise par, organisee par, organisees par",
  credits: `
    sous la direction, edite par, edites par, publie par, publies par, reunis par, textes reunis,
    recueillis par, editions, presses`,
};
