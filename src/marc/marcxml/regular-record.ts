import type { Field, Subfield } from "../record.js";

const SPACE = "[ \\t\\r\\n]*";
const PREFIX = "(?:[a-z]\\w*:)?";
/** A parser would change a return, and refuse "]]>". */
const TEXT = "([^<\\r]*)";
const MARK = "([ !#-%'-;=-~])";

const OPENING = new RegExp(`^<(${PREFIX})record(?:[ \\t\\r\\n]+[a-z][\\w:]*="[^"<&]*")*>`);
const ENTITIES = new Map([
  ["&amp;", "&"],
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&quot;", '"'],
  ["&apos;", "'"],
]);

function patternsFor(
  prefix: string,
): Record<"leader" | "control" | "data" | "subfield" | "dataEnd" | "end", RegExp> {
  const next = (pattern: string): RegExp => new RegExp(SPACE + pattern, "y");
  const withText = (name: string, attributes: string): RegExp =>
    next(`<${prefix}${name}${attributes}>${TEXT}</${prefix}${name}>`);
  return {
    leader: withText("leader", ""),
    control: withText("controlfield", ' tag="(00\\d)"'),
    data: next(
      `<${prefix}datafield(?: tag="(\\d{3})")? ind1="${MARK}" ind2="${MARK}"(?: tag="(\\d{3})")?>`,
    ),
    subfield: withText("subfield", ` code="${MARK}"`),
    dataEnd: next(`</${prefix}datafield>`),
    end: next(`</${prefix}record>$`),
  };
}

/** A file keeps to one prefix, so only the last is remembered. */
let last = { prefix: "", patterns: patternsFor("") };

/**
 * Reads a record that is laid out as nearly every program writes it, several times quicker than an
 * XML parser does. It gives undefined for anything else, right or wrong, which is left to the parser.
 */
export function readRegularRecord(xml: string): { leader: string; fields: Field[] } | undefined {
  const [opening, prefix = ""] = OPENING.exec(xml) ?? [];
  if (opening === undefined || xml.includes("]]>") || /&(?!(?:amp|lt|gt|quot|apos);)/.test(xml))
    return undefined;
  if (prefix !== last.prefix) last = { prefix, patterns: patternsFor(prefix) };
  const { patterns } = last;
  let at = opening.length;
  const take = (pattern: RegExp): string[] | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(xml);
    if (match) at = pattern.lastIndex;
    return match;
  };

  const leader = take(patterns.leader);
  if (!leader) return undefined;
  const fields: Field[] = [];
  for (let control = take(patterns.control); control; control = take(patterns.control))
    fields.push({ tag: control[1] as string, value: unescaped(control[2]) });
  for (let data = take(patterns.data); data; data = take(patterns.data)) {
    const subfields: Subfield[] = [];
    for (let one = take(patterns.subfield); one; one = take(patterns.subfield))
      subfields.push({ code: one[1] as string, value: unescaped(one[2]) });
    const tag = data[1] ?? data[4];
    if (!take(patterns.dataEnd) || !tag || (data[1] && data[4])) return undefined;
    fields.push({ tag, indicator1: data[2] as string, indicator2: data[3] as string, subfields });
  }
  return take(patterns.end) ? { leader: unescaped(leader[1]), fields } : undefined;
}

function unescaped(text = ""): string {
  return text.includes("&")
    ? text.replace(/&\w+;/g, (entity) => ENTITIES.get(entity) ?? entity)
    : text;
}
