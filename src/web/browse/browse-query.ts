import { COUNTED, DISPLAY, NAMED } from "../common/name.js";
import { PAGE_INFO } from "../common/pager.js";

/** It asks for nothing that needs a whole record to be read. */
export const BROWSE = `query ($from: String, $after: String, $before: String, $language: Language!) {
  browse(from: $from, preceding: 3, after: $after, before: $before) {
    nodes {
      kind isMatch label(language: $language) heading { ${DISPLAY} }
      authority { ${NAMED} ${COUNTED} }
    }
    precedingCount ${PAGE_INFO}
  }
}`;
