import { Option } from "commander";
import type { Language } from "../rules/text/language.js";
import { printLine } from "./terminal.js";

export interface ReportOptions {
  readonly json?: boolean;
  readonly language: "en" | "fr";
}

export function languageOption(): Option {
  return new Option("--language <code>", "of the messages").choices(["en", "fr"]).default("en");
}

export function languageOf({ language }: ReportOptions): Language {
  return language === "fr" ? "FR" : "EN";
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
