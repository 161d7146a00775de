import { phrase } from "../../../languages/phrase.js";
import { ANY_DASH, displayHeading, headingOf } from "../../headings/heading.js";
import { punctuateHeading } from "../../headings/punctuate.js";
import { tagFor } from "../../meeting/naming.js";
import { linkCodesAreDefined, tracingCodesAreDefined } from "../control-subfield.js";
import type { FieldDefinition, Obsolete } from "../definition.js";
import { CODING_RULES, jurisdictionOnlyInVariant, OWN_NAME_RULES } from "../meeting-coding.js";
import { headingIsPunctuated, parenthesesAreBalanced } from "../meeting-punctuation.js";

const NUMBER: Obsolete = {
  values: "b",
  since: 1980,
  advice: phrase("moveNumber"),
};

const CANADIAN_RECORD_NUMBER: Obsolete = {
  values: "3",
  since: 1997,
  advice: phrase("moveCanadianRecordNumber"),
};

const RECORD_NUMBER: Obsolete = {
  values: "u",
  since: 1997,
  advice: phrase("moveRecordNumber"),
};

const NON_FILING_CHARACTERS: Obsolete = {
  values: "0123456789",
  since: 1993,
  advice: phrase("formerNonFilingCount"),
};

type Definitions = Readonly<Record<string, FieldDefinition>>;

const RULES = [...CODING_RULES, parenthesesAreBalanced, headingIsPunctuated];

const EVERY_X11 = {
  indicator1: "012",
  indicator2: " ",
  required: "a",
  display: (field, context) => displayHeading(headingOf(field, context), ANY_DASH),
  punctuate: punctuateHeading,
} satisfies Partial<FieldDefinition>;

const AUTHORITY_X11 = {
  ...EVERY_X11,
  obsolete: { indicator2: NON_FILING_CHARACTERS, subfields: [NUMBER, CANADIAN_RECORD_NUMBER] },
};

const AUTHORITY_FIELDS: Definitions = {
  "111": {
    ...AUTHORITY_X11,
    repeatable: "cdegjknpsvxyz78",
    notRepeatable: "afhlqt6",
    rules: [jurisdictionOnlyInVariant, ...RULES],
  },
  "411": {
    ...AUTHORITY_X11,
    repeatable: "cdegijknpsvxyz4578",
    notRepeatable: "afhlqtw6",
    rules: [tracingCodesAreDefined, ...RULES],
  },
  "511": {
    ...AUTHORITY_X11,
    repeatable: "cdegijknpsvxyz014578",
    notRepeatable: "afhlqtw6",
    rules: [tracingCodesAreDefined, jurisdictionOnlyInVariant, ...RULES],
  },
  "711": {
    ...EVERY_X11,
    indicator2: "01234567",
    repeatable: "cdegijknpsvxyz014578",
    notRepeatable: "afhlqtw26",
    sourceInSubfield2: { indicator: 2, value: "7" },
    obsolete: { subfields: [NUMBER, RECORD_NUMBER, CANADIAN_RECORD_NUMBER] },
    rules: [linkCodesAreDefined, jurisdictionOnlyInVariant, ...RULES],
  },
};

const BIBLIOGRAPHIC_X11 = { ...EVERY_X11, obsolete: { subfields: [NUMBER] }, rules: RULES };

const BIBLIOGRAPHIC_FIELDS: Definitions = {
  "111": {
    ...BIBLIOGRAPHIC_X11,
    repeatable: "cdegjknp01478",
    notRepeatable: "aflqtu26",
    obsolete: {
      subfields: [NUMBER],
      indicator2: {
        values: "01",
        since: 1990,
        advice: phrase("formerSubjectIndicator"),
      },
    },
  },
  "611": {
    ...BIBLIOGRAPHIC_X11,
    indicator2: "01234567",
    repeatable: "cdegjknpsvxyz01478",
    notRepeatable: "afhlqtu236",
    sourceInSubfield2: { indicator: 2, value: "7" },
  },
  "711": {
    ...BIBLIOGRAPHIC_X11,
    indicator2: " 2",
    repeatable: "cdegijknps01478",
    notRepeatable: "afhlqtux2356",
    obsolete: {
      subfields: [NUMBER],
      indicator2: {
        values: "013",
        since: 1993,
        advice: phrase("formerAddedEntryType"),
      },
    },
  },
  "811": {
    ...BIBLIOGRAPHIC_X11,
    repeatable: "cdegjknpswy01458",
    notRepeatable: "afhlqtuvx2367",
  },
};

/**
 * X10 has the subfields of X11, but with the unit in `$b`, the relator in `$e`, no `$j` or `$q`, and
 * those of a musical work wherever it has a version (`$s`).
 * https://www.loc.gov/marc/authority/adx10.html
 */
function withBodies(definitions: Definitions): Definitions {
  const ofBodies = Object.entries(definitions).map(([tag, own]) => {
    const hasMusic = own.repeatable.includes("s");
    const definition: FieldDefinition = {
      ...own,
      repeatable: own.repeatable.replace("j", hasMusic ? "bm" : "b"),
      notRepeatable: own.notRepeatable.replace("q", hasMusic ? "or" : ""),
      obsolete: {
        ...own.obsolete,
        subfields: own.obsolete?.subfields?.filter((one) => one !== NUMBER),
      },
      rules: own.rules.filter((rule) => !OWN_NAME_RULES.includes(rule)),
    };
    return [tagFor(tag.charAt(0), "BODY"), definition];
  });
  return { ...definitions, ...Object.fromEntries(ofBodies) };
}

export const AUTHORITY_MEETINGS = withBodies(AUTHORITY_FIELDS);
export const BIBLIOGRAPHIC_MEETINGS = withBodies(BIBLIOGRAPHIC_FIELDS);
