function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** Places as AACR2 abbreviates them, and words often cut short in the names of meetings. */
const ABBREVIATIONS = words(`
  ala ariz ark calif colo conn del fla ga ill ind kan ky la md me mass mich minn miss mo mont neb
  nev okla or ore oreg pa penn penna tenn tex va vt wash wis wyo alta man nfld ont que sask qld tas
  vic eng ger scot switz
  assn assoc bros capt co col comm conf cong congr corp cie dept dr ed eds esq etc ft gen govt inc
  inst int internat intern internaz intl jr lt ltd ltda mlle mme mr mrs ms mt nat natl no nos nr op
  proc prof pt pts rev ser soc sr st ste suppl symp trans univ univers vol vols vs
  jan feb mar apr aug sept oct nov dec
`);

/** Words too short, or too like the start of a longer one, for `WORD_ENDING` to vouch for. */
const WHOLE_WORDS = words(`
  act acts age air art arts ball band bowl camp choir club concert conflict congres congreß coro
  council cup data day days design energy expo fair fest festival film forum fund games group
  health index jury kongreß kongress law life march panel peace plan play poetry program project race
  report research school seminar session show staff summit synod team tour trial unit war water
  week work works world year youth
  eau fête jeux mer prix salon
`);

// An abbreviation is nearly always cut after a consonant, short of the word's ending.
const WORD_ENDING =
  /^\p{L}{4,}[aeiouyéàáíóúāīū]$|^\p{L}{2,}(?:[ei]s|ics|ts|ns|rs|ls|ms|ps|ds|gs|ks|[nr]ess|ys|ings?|ung|ungen|tion|sion|ment|[ei]um|ship|shop|isms?|aux)$/u;

/**
 * What the full stop at the end of `text` is: the mark of an abbreviation, an initial or an
 * ordinal; plain punctuation; or impossible to tell without a dictionary of every language.
 */
export function natureOfFinalStop(text: string): "ABBREVIATION" | "PUNCTUATION" | "UNKNOWN" {
  const ending = text.slice(-64, -1).normalize("NFC");
  if (/[)\]?!"”“»«]\s*$|(?<![\d.])\d{4}$/.test(ending)) return "PUNCTUATION";
  if (/(?:^|[^\p{L}\p{M}])\p{L}\p{M}*$|\.$|\.\p{L}{1,3}$/u.test(ending)) return "ABBREVIATION";
  const word = /[\p{L}\p{M}]*$/u.exec(ending)?.[0].toLowerCase() ?? "";
  if (ABBREVIATIONS.has(word)) return "ABBREVIATION";
  return WHOLE_WORDS.has(word) || WORD_ENDING.test(word) ? "PUNCTUATION" : "UNKNOWN";
}
