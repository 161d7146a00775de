import type { Term } from "./query.js";

/** A search with operators, as a library system's search form makes one. It is exact, and is not ranked. */
export type Condition =
  | { readonly kind: "AND" | "OR" | "NOT"; readonly left: Condition; readonly right: Condition }
  /** All of the terms are words of the record's names, or of its places. */
  | { readonly kind: "WORDS"; readonly terms: readonly Term[] }
  /** A name is the text, starts with it, or has its words side by side. */
  | { readonly kind: "NAME" | "START" | "PHRASE"; readonly text: string }
  | { readonly kind: "IDENTIFIER"; readonly text: string; readonly ownId: number | undefined }
  | { readonly kind: "YEARS"; readonly from: number; readonly to: number }
  | { readonly kind: "EVERYTHING" | "NOTHING" };
