import type { LanguageWords } from "./language.js";

export const english: LanguageWords = {
  articles: "a an the",
  conjunctions: "and or",
  prepositions: "as at by for from in into its of on their to with",
  beforePlace: "in at",
  wrappers: `
    proceedings proceeding procs proc papers abstracts transactions report reports summary minutes
    program selected revised extended short collected supplementary adjunct companion
    postproceedings preproceedings poster posters demo demos demonstrations track tracks session
    sessions edition volume presented contributions`,
  held: "held convened",
  scope: "international national joint",
  frequency: "annual biennial triennial",
  events: `
    festival festivals summit summits games school schools exhibition exhibitions exposition
    expositions expo fair fairs biennale synod synods roundtable consultation colloquy`,
  bodies: `
    association society guild federation union league institution academy club fellowship
    organization organisation`,
  months: `
    january february march april may june july august september october november december jan feb
    mar apr jun jul aug sep sept oct nov dec`,
  weekdays: "monday tuesday wednesday thursday friday saturday sunday",
  dateLinks: "to and through of the",
  parts: "volume volumes vol vols part pt p pp page pages issue isbn issn doi",
  published: "copyright published printed reprinted issued",
  imprint:
    "press publisher publishers publishing publications springer eds series lecture catalog isbn issn",
  hosts: `
    co located, colocated, collocated, in conjunction, in connection with, in association with,
    in cooperation with, affiliated, associated with, part of, satellite of, hosted, sponsored,
    cosponsored, co sponsored, jointly sponsored, organized by, organised by, conducted by, at,
    in the framework`,
  credits: `
    edited by, compiled by, prepared by, published by, printed by, translated by, editor, editors,
    eds, foreword by`,
  abbreviations: {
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
    mtg: "meeting",
    natl: "national",
    symp: "symposium",
    sympos: "symposium",
    wkshp: "workshop",
    wksp: "workshop",
  },
};
