import type { Phrase } from "../../languages/phrase.js";
import { phrase, verbatim } from "../../languages/phrase.js";
import { translateDesignators } from "./designators.js";
import { RELATIONS } from "./relations.js";
import type { Tracing } from "./tracing.js";

export const SEE = phrase("see");
export const SEE_ALSO = phrase("seeAlso");
const FORMER_HEADING = phrase("formerHeading");
const LATER_FORM = phrase("toLaterForm");

/**
 * What a reader who looked up the tracing is told, before the record's heading. It names the
 * reciprocal: at an earlier name one reads "see also the later heading".
 */
export function phraseAtTracing(tracing: Tracing): Phrase {
  if (tracing.isInstruction && tracing.designators.length > 0) {
    return verbatim(tracing.designators.join(" "));
  }
  const verb = tracing.isVariant ? SEE : SEE_ALSO;
  const destination =
    RELATIONS[RELATIONS[tracing.relation].reciprocal].destination ??
    (tracing.formerHeading === "PRE_AACR2" ? LATER_FORM : undefined);
  if (!destination) return verb;
  return phrase("seeThe", verb, destination);
}

/** What stands beside the tracing on its own record's page. */
export function labelOnRecord(tracing: Tracing): Phrase {
  const { relation, designators, isInstruction, formerHeading } = tracing;
  const isPlain = relation === "VARIANT" || relation === "RELATED";
  if (isPlain && designators.length > 0 && !isInstruction) return translateDesignators(designators);
  if (relation === "VARIANT" && formerHeading) return FORMER_HEADING;
  return RELATIONS[relation].label;
}
