import { expect, test } from "vitest";
import { inspectField } from "../../src/headings.js";

/** The parts that a field has, with a qualifier as "place: English / French". */
function decoded(text, format) {
  const { location, copyNote, problems } = inspectField(text, format);
  expect(problems).toEqual([]);
  const { display: _, shelvingSchemeCode: __, ...parts } = location ?? copyNote;
  const flat = {
    ...parts,
    country: parts.country?.code,
    qualifiers: parts.qualifiers?.map(
      ({ place, text: words }) => `${place}: ${words.EN} / ${words.FR}`,
    ),
  };
  return Object.fromEntries(
    Object.entries(flat)
      .map(([name, value]) => [name, [value ?? []].flat().join(" | ")])
      .filter(([, value]) => value),
  );
}

const LC = { shelvingScheme: "LIBRARY_OF_CONGRESS" };
const OTHER = { shelvingScheme: "OTHER" };
const NONE = { shelvingOrder: "NOT_ENUMERATION" };
const FIRST = { shelvingOrder: "PRIMARY_ENUMERATION" };

test.each([
  [
    "01$aCtY$bMain$hLB201$i.M63",
    { ...LC, ...FIRST, institution: "CtY", sublocations: "Main", callNumber: "LB201 .M63" },
  ],
  [
    "02$aCtY$bMain$hLB201$i.M63",
    {
      ...LC,
      shelvingOrder: "ALTERNATIVE_ENUMERATION",
      institution: "CtY",
      sublocations: "Main",
      callNumber: "LB201 .M63",
    },
  ],
  ["##$aCLU", { institution: "CLU" }],
  [
    "##$aNational Archives and Records Service$bGenealogical Research Recording$ePennsylvania Ave. at 8th St., N.W., Washington, D.C. USA$ndcu",
    {
      institution: "National Archives and Records Service",
      sublocations: "Genealogical Research Recording",
      address: "Pennsylvania Ave. at 8th St., N.W., Washington, D.C. USA",
      country: "dcu",
    },
  ],
  [
    "81$aCSf$bSci$t1",
    { ...OTHER, ...FIRST, institution: "CSf", sublocations: "Sci", copyNumber: "1" },
  ],
  [
    "##$aNational Geographic Society$bPersonnel Dept.$e17th & M St., N.W., Washington, DC USA",
    {
      institution: "National Geographic Society",
      sublocations: "Personnel Dept.",
      address: "17th & M St., N.W., Washington, DC USA",
    },
  ],
  [
    "81$aX$bMain$cmezzanine stacks",
    {
      ...OTHER,
      ...FIRST,
      institution: "X",
      sublocations: "Main",
      shelvingLocations: "mezzanine stacks",
    },
  ],
  [
    "8#$aX$cN.Mus.ms.2234$dMus.ms.pr.XII/911$d13.492",
    {
      ...OTHER,
      institution: "X",
      shelvingLocations: "N.Mus.ms.2234",
      formerLocations: "Mus.ms.pr.XII/911 | 13.492",
    },
  ],
  [
    "81$aFrPALP$bAnnex$ccenter shelves$e10, rue du Général Camou$e75007 Paris$nfr",
    {
      ...OTHER,
      ...FIRST,
      institution: "FrPALP",
      sublocations: "Annex",
      shelvingLocations: "center shelves",
      address: "10, rue du Général Camou, 75007 Paris",
      country: "fr",
    },
  ],
  [
    "##$aLibrary of Congress$bManuscript Division$eJames Madison Memorial Building$j4016",
    {
      institution: "Library of Congress",
      sublocations: "Manuscript Division",
      address: "James Madison Memorial Building",
      callNumber: "4016",
    },
  ],
  [
    "01$aDLC$bMRR Ref$fl2y",
    {
      ...LC,
      ...FIRST,
      institution: "DLC",
      sublocations: "MRR Ref",
      qualifiers: "MRR Ref: latest 2 years / 2 dernières années",
    },
  ],
  [
    "00$aX$bRef.$fle",
    {
      ...LC,
      ...NONE,
      institution: "X",
      sublocations: "Ref.",
      qualifiers: "Ref.: latest edition / dernière édition",
    },
  ],
  [
    "##$aX$fp i$bRef$fp3s",
    {
      institution: "X",
      sublocations: "Ref",
      qualifiers:
        "X: previous issues / numéros précédents | Ref: previous 3 supplements / 3 suppléments précédents",
    },
  ],
  [
    "81$aX$bRef$gholographic issue",
    {
      ...OTHER,
      ...FIRST,
      institution: "X",
      sublocations: "Ref",
      qualifiers: "Ref: holographic issue / holographic issue",
    },
  ],
  ["00$aX$hQE653$i.H59", { ...LC, ...NONE, institution: "X", callNumber: "QE653 .H59" }],
  ["80$aX$hFic$iAdams", { ...OTHER, ...NONE, institution: "X", callNumber: "Fic Adams" }],
  ["01$aNvLN$hZ67$i.L7", { ...LC, ...FIRST, institution: "NvLN", callNumber: "Z67 .L7" }],
  ["81$aFrPALP$hPer$iREF", { ...OTHER, ...FIRST, institution: "FrPALP", callNumber: "Per REF" }],
  ["80$aX$hM$iSi55", { ...OTHER, ...NONE, institution: "X", callNumber: "M Si55" }],
  [
    "4#$aDLC$bMicRR$jMicrofilm 82/528 MicRR",
    {
      shelvingScheme: "SHELVING_NUMBER",
      institution: "DLC",
      sublocations: "MicRR",
      callNumber: "Microfilm 82/528 MicRR",
    },
  ],
  [
    "01$aViBlbV$bMain Lib$bMRR$kRef$hHF5531.A1$iN4273",
    {
      ...LC,
      ...FIRST,
      institution: "ViBlbV",
      sublocations: "Main Lib | MRR",
      callNumber: "Ref HF5531.A1 N4273",
    },
  ],
  [
    "51$aX$b0108$lNYT MAG",
    {
      shelvingScheme: "ALPHABETICAL",
      ...FIRST,
      institution: "X",
      sublocations: "0108",
      callNumber: "NYT MAG",
    },
  ],
  [
    "##$aDLC$bc-G&M$hG3820 1687$i.H62$mVault",
    { institution: "DLC", sublocations: "c-G&M", callNumber: "G3820 1687 .H62 Vault" },
  ],
  [
    "81$aX$b0131$p1100064014",
    { ...OTHER, ...FIRST, institution: "X", sublocations: "0131", pieceIdentifier: "1100064014" },
  ],
  ["##$aX$p//$s0000-0000/90", { institution: "X", copyrightFeeCodes: "0000-0000/90" }],
  [
    "##$aX$bMain$coversize shelving$qchild's graffiti on end papers",
    {
      institution: "X",
      sublocations: "Main",
      shelvingLocations: "oversize shelving",
      condition: "child's graffiti on end papers",
    },
  ],
  [
    "0#$aX$bMain$t1$hPZ7.D684$iA1 1979",
    {
      ...LC,
      institution: "X",
      sublocations: "Main",
      copyNumber: "1",
      callNumber: "PZ7.D684 A1 1979",
    },
  ],
  [
    "4#$aX$bMain$t2-3$jMic77-3276",
    {
      shelvingScheme: "SHELVING_NUMBER",
      institution: "X",
      sublocations: "Main",
      copyNumber: "2-3",
      callNumber: "Mic77-3276",
    },
  ],
  [
    "##$3v. 1-6$aX$bScience Library$t1",
    { materials: "v. 1-6", institution: "X", sublocations: "Science Library", copyNumber: "1" },
  ],
  [
    "##$3v. 7-11$aX$bEngineering Library$t1",
    {
      materials: "v. 7-11",
      institution: "X",
      sublocations: "Engineering Library",
      copyNumber: "1",
    },
  ],
  [
    "##$aLibrary of Congress$bPrints and Photographs Division$eWashington, D.C. 20540 USA$ndcu$uhttp://hdl.loc.gov/loc.pnp/pp.print",
    {
      institution: "Library of Congress",
      sublocations: "Prints and Photographs Division",
      address: "Washington, D.C. 20540 USA",
      country: "dcu",
      uris: "http://hdl.loc.gov/loc.pnp/pp.print",
    },
  ],
  [
    "##$aMH$cCurrent issues in R.R.$x1-54 on order in Microfiche",
    {
      institution: "MH",
      shelvingLocations: "Current issues in R.R.",
      staffNotes: "1-54 on order in Microfiche",
    },
  ],
  [
    "81$aX$hM$iS:55$p1100064014$xaccession no.: 90/84370",
    {
      ...OTHER,
      ...FIRST,
      institution: "X",
      callNumber: "M S:55",
      pieceIdentifier: "1100064014",
      staffNotes: "accession no.: 90/84370",
    },
  ],
  [
    "01$aDLC$bSer Div$hA123$i.B456$zAvec signature de l'auteur",
    {
      ...LC,
      ...FIRST,
      institution: "DLC",
      sublocations: "Ser Div",
      callNumber: "A123 .B456",
      publicNotes: "Avec signature de l'auteur",
    },
  ],
  [
    "70$aPBm$hPY F532.17/4$2padocs",
    {
      shelvingScheme: "OTHER_CLASSIFICATION",
      ...NONE,
      institution: "PBm",
      callNumber: "PY F532.17/4",
    },
  ],
  [
    "#0$3Correspondence$aX$bManuscript Division",
    { ...NONE, materials: "Correspondence", institution: "X", sublocations: "Manuscript Division" },
  ],
])("MARC 21 852 %s", (text, expected) => {
  expect(decoded(`852 ${text}`, "HOLDINGS")).toEqual(expected);
});

const SEPARATELY = { shelvingScheme: "SHELVED_SEPARATELY", ...FIRST };
const FIXED = { shelvingScheme: "FIXED_LOCATION" };

test.each([
  [
    "41$aX$bMain, mezzanine stacks",
    { ...SEPARATELY, institution: "X", sublocations: "Main, mezzanine stacks" },
  ],
  [
    "##$aDLC$bManuscript Division$cJames Madison Memorial Building$j4016",
    {
      institution: "DLC",
      sublocations: "Manuscript Division",
      address: "James Madison Memorial Building",
      callNumber: "4016",
    },
  ],
  [
    "41$aX$bRef$eHolographic issue",
    {
      ...SEPARATELY,
      institution: "X",
      sublocations: "Ref",
      qualifiers: "Ref: Holographic issue / Holographic issue",
    },
  ],
  [
    "1#$aDLC$bMicRR$jMicrofilm 82/528 MicRR",
    { ...FIXED, institution: "DLC", sublocations: "MicRR", callNumber: "Microfilm 82/528 MicRR" },
  ],
  [
    "41$aFrPALP$bAnnex, centre shelves$c10, rue du General Camou, 75007 Paris",
    {
      ...SEPARATELY,
      institution: "FrPALP",
      sublocations: "Annex, centre shelves",
      address: "10, rue du General Camou, 75007 Paris",
    },
  ],
  ["##$aX$bMain, oversize shelving", { institution: "X", sublocations: "Main, oversize shelving" }],
  [
    "11$pPT$aBN$bReservados$jRES 4562",
    {
      ...FIXED,
      ...FIRST,
      country: "PT",
      institution: "BN",
      sublocations: "Reservados",
      callNumber: "RES 4562",
    },
  ],
  [
    "01$pPT$aBN$bAccesso$j330 LAN*RIQ$2UDC",
    {
      shelvingScheme: "OTHER_CLASSIFICATION",
      ...FIRST,
      country: "PT",
      institution: "BN",
      sublocations: "Accesso",
      callNumber: "330 LAN*RIQ",
    },
  ],
  [
    "11$pPT$aBN$bReservados$jRES 2678 A",
    {
      ...FIXED,
      ...FIRST,
      country: "PT",
      institution: "BN",
      sublocations: "Reservados",
      callNumber: "RES 2678 A",
    },
  ],
  [
    "51$aNLR$j2003-8/2905$t1$n560203",
    {
      ...OTHER,
      ...FIRST,
      institution: "NLR",
      callNumber: "2003-8/2905",
      copyNumber: "1",
      copyIdentifier: "560203",
    },
  ],
  [
    "51$aNLR$j2003-8/2905$t2$n578374",
    {
      ...OTHER,
      ...FIRST,
      institution: "NLR",
      callNumber: "2003-8/2905",
      copyNumber: "2",
      copyIdentifier: "578374",
    },
  ],
  [
    "0#$a751131005$bSalle D$db1d$j007$kBOTTa$2DDC",
    {
      shelvingScheme: "DEWEY",
      institution: "751131005",
      sublocations: "Salle D",
      qualifiers: "Salle D: latest edition / dernière édition",
      callNumber: "007 BOTTa",
    },
  ],
  [
    "11$a751131005$bSalle A$db3b$jA 1.A-A",
    {
      ...FIXED,
      ...FIRST,
      institution: "751131005",
      sublocations: "Salle A",
      qualifiers: "Salle A: latest 3 months / 3 derniers mois",
      callNumber: "A 1.A-A",
    },
  ],
  [
    "##$aX$lBis$gFol$j12$m99$xStaff$yPublic",
    {
      institution: "X",
      callNumber: "Fol 12 Bis",
      pieceIdentifier: "99",
      staffNotes: "Staff",
      publicNotes: "Public",
    },
  ],
])("UNIMARC 852 %s", (text, expected) => {
  expect(decoded(`852 ${text}`, "UNIMARC")).toEqual(expected);
});

test.each([
  [
    "$aAnnotation manuscrite de Wilson : Exemplaire un de deux envoyé à John Phipps, le 27 mars 1897;$bExemplaire identifié comme étant la Declaration of Dissolution, exemplaire de J. Phipps.",
    {
      markings:
        "Annotation manuscrite de Wilson : Exemplaire un de deux envoyé à John Phipps, le 27 mars 1897",
      copies:
        "Exemplaire identifié comme étant la Declaration of Dissolution, exemplaire de J. Phipps",
    },
  ],
  [
    "$e3 exemplaires conservés;$bIdentifiés comme étant l'exemplaire pour diffusion publique.",
    {
      numbersOfCopies: "3 exemplaires conservés",
      copies: "Identifiés comme étant l'exemplaire pour diffusion publique",
    },
  ],
  [
    "$cVersion avec des illustrations en dégradé;$e3 exemplaires.",
    { versions: "Version avec des illustrations en dégradé", numbersOfCopies: "3 exemplaires" },
  ],
  [
    "$3The best get better Sue Hershkowitz$e2 exemplaires$dPrononcé oralement initialement en guise de discours-programme.",
    {
      materials: "The best get better Sue Hershkowitz",
      numbersOfCopies: "2 exemplaires",
      formats: "Prononcé oralement initialement en guise de discours-programme",
    },
  ],
  [
    "$bMention : «Aux fins de circulation interne seulement»;$e2 exemplaires.",
    {
      copies: "Mention : «Aux fins de circulation interne seulement»",
      numbersOfCopies: "2 exemplaires",
    },
  ],
  [
    "$3Exemplaire désacidifié$aAvec des annotations manuscrites de Braun;$bComprenant le sceau personnel de bibliothèque en relief.$5DLC",
    {
      materials: "Exemplaire désacidifié",
      markings: "Avec des annotations manuscrites de Braun",
      copies: "Comprenant le sceau personnel de bibliothèque en relief",
      institution: "DLC",
    },
  ],
])("562 %s", (text, expected) => {
  expect(decoded(`562 ##${text}`, "HOLDINGS")).toEqual(expected);
});

test("a location's display leaves out the staff note", () => {
  expect(
    inspectField("852 01$3v. 1$aDLC$bRef$fl2y$kOld$hA1$kFolio$t2$xSecret$zSigned").display,
  ).toBe("v. 1: DLC, Ref (latest 2 years), Old A1 Folio, copy 2. Signed");
});
