import { Option } from "commander";
import type { Language } from "../languages/languages.js";
import { ALL_LANGUAGES, firstLanguageOf, tagOf } from "../languages/languages.js";
import { printLine } from "./terminal.js";

export interface ReportOptions {
  readonly json?: boolean;
  readonly language: string;
}

export function languageOption(): Option {
  return new Option("--language <code>", "of the messages")
    .choices(ALL_LANGUAGES.map(tagOf))
    .default("en");
}

export function languageOf({ language }: ReportOptions): Language {
  return firstLanguageOf([language]);
}

/** Prints an object with a list and then totals, piece by piece, so that the list need not fit in memory. */
export function jsonList(name: string): { add(item: object): void; end(totals: object): void } {
  let separator = " ";
  printLine(`{"${name}":[`);
  return {
    add(item) {
      printLine(separator + JSON.stringify(item));
      separator = ",";
    },
    end: (totals) => printLine(`],${JSON.stringify(totals).slice(1)}`),
  };
}
