import { VedetteError } from "../../marc/errors.js";

/** https://www.loc.gov/standards/sru/diagnostics/diagnosticsList.html */
const MESSAGES = {
  4: "Unsupported operation",
  5: "Unsupported version",
  6: "Unsupported parameter value",
  7: "Mandatory parameter not supplied",
  10: "Query syntax error",
  12: "Too many characters in query",
  13: "Invalid or unsupported use of parentheses",
  16: "Unsupported index",
  19: "Unsupported relation",
  20: "Unsupported relation modifier",
  23: "Too many characters in term",
  27: "Empty term unsupported",
  28: "Masking character not supported",
  36: "Term in invalid format for index or relation",
  38: "Too many boolean operators in query",
  39: "Proximity not supported",
  46: "Unsupported boolean modifier",
  61: "First record position out of range",
  66: "Unknown schema for retrieval",
  71: "Unsupported record packing",
  72: "XPath retrieval unsupported",
  80: "Sort not supported",
  120: "Response position out of range",
} as const;

/** A refusal in SRU's own terms. It travels in an ordinary answer. */
export class Diagnostic extends VedetteError {
  readonly number: keyof typeof MESSAGES;
  readonly details: string;

  constructor(number: keyof typeof MESSAGES, details: string) {
    super(MESSAGES[number]);
    this.number = number;
    this.details = details.slice(0, 200);
  }
}
