import type { LanguageWords } from "./language.js";

/** As catalogues romanize it. */
export const arabic: LanguageWords = {
  articles: "al lil bil",
  conjunctions: "wa",
  prepositions: "fi li bi ila hawla sanat",
  beforePlace: "fi bi",
  wrappers: "amal abhath buhuth waqai tawsiyat qararat mahadir mahdar sijill taqrir awraq khutab",
  held: "munaqid munaqad munaqidah munaqadah maqud maqudah uqida uqidat",
  scope: "dawli dawliyah duwali duwaliyah",
  frequency: "sanawi sanawiyah",
  meetings: {
    conference: "mutamar mutamarat muktamar",
    symposium: "nadwah nadwat nadwa",
    seminar: "halqah halqat halaqah halaqat",
    meeting: "ijtima multaqa liqa",
    workshop: "warshah warshat",
  },
  events: "mahrajan mihrajan marid usbu",
  bodies: "jamiyah jamiyat ittihad rabitah rabitat",
  months: `
    yanayir fibrayir maris abril ibril mayu yuniyu yunyu yuliyu yulyu aghustus sibtambir sibtimbir
    uktubar uktubir nufambir nufimbir disambir disimbir kanun shubat adhar nisan ayyar haziran
    tammuz aylul tishrin muharram safar rabi jumada rajab shaban ramadan shawwal`,
  weekdays: "",
  dateLinks: "ila sanat",
  parts: "juz mujallad",
  published: "tubia",
  imprint: "dar matbaat maktabat manshurat silsilat",
  hosts: "tahta riayat, bi al taawun",
  credits: "idad, tahrir, ishraf",
};
