import type { Warn } from "../decoding/format.js";
import { usableLeader } from "../decoding/leader.js";
import {
  fieldWithoutSubfields,
  readsAsControlField,
  tolerate,
  usableDataField,
  usableTag,
} from "../decoding/well-formed.js";
import { MarcError, quote } from "../errors.js";
import type { Field, MarcRecord, Subfield } from "../record.js";
import { type Attributes, parseXml, type Visitor } from "./parse.js";

const PARENTS = new Map([
  ["record", undefined],
  ["leader", "record"],
  ["controlfield", "record"],
  ["datafield", "record"],
  ["subfield", "datafield"],
]);

const HOLD_TEXT = new Set(["leader", "controlfield", "subfield"]);

interface OpenElement {
  readonly name: string;
  text: string;
}

/** Reads one `record` element. Elements that MARCXML does not have are passed over. */
export function parseRecordElement(xml: string, warn: Warn): MarcRecord {
  const builder = new RecordBuilder(warn);
  parseXml(xml, builder);
  return { leader: usableLeader(builder.leader, builder.fields, warn), fields: builder.fields };
}

class RecordBuilder implements Visitor {
  leader: string | undefined;
  readonly fields: Field[] = [];
  #subfields: Subfield[] = [];
  readonly #open: OpenElement[] = [];
  #foreignDepth = 0;
  readonly #warn: Warn;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  open(name: string, text: string): void {
    this.#take(text);
    const parent = this.#open.at(-1)?.name;
    if (!PARENTS.has(name)) {
      const remedy = HOLD_TEXT.has(parent ?? "")
        ? "kept its text"
        : "left it out, but for any MARC in it";
      if (this.#foreignDepth++ === 0)
        this.#warn(`the record has an element that MARCXML does not; ${remedy}`, { text: name });
    } else if (PARENTS.get(name) === parent) this.#open.push({ name, text: "" });
    else throw new MarcError(`MARCXML has no ${quote(name)} element inside <${parent}>`);
  }

  close(name: string, attributes: Attributes, lastText: string): void {
    this.#take(lastText);
    if (!PARENTS.has(name)) {
      this.#foreignDepth--;
      return;
    }
    const text = this.#open.pop()?.text ?? "";
    if (name === "subfield") this.#subfields.push({ code: attributes.code ?? "", value: text });
    else if (name === "leader") {
      if (this.leader !== undefined) throw new MarcError("the record has two leaders");
      this.leader = text;
    } else if (name !== "record") {
      const tag = usableTag(attributes.tag ?? "", this.#warn);
      if (tag !== undefined) this.fields.push(this.#field(name, tag, attributes, text));
      this.#subfields = [];
    } else if (text.trim() !== "")
      this.#warn("the record has text outside its fields; left it out", { text: text.trim() });
  }

  #take(text: string): void {
    const element = this.#open.at(-1);
    if (element && (this.#foreignDepth === 0 || HOLD_TEXT.has(element.name))) element.text += text;
  }

  #field(name: string, tag: string, { ind1, ind2 }: Attributes, text: string): Field {
    const warn = this.#warn;
    if (name === "controlfield")
      return readsAsControlField(tag, false)
        ? { tag, value: text }
        : fieldWithoutSubfields(tag, text, warn);
    const stray = text.trim();
    if (stray !== "") {
      tolerate(tag, "text outside its subfields", "took it as $a", stray, warn);
      this.#subfields.unshift({ code: "a", value: stray });
    }
    return usableDataField(tag, [ind1, ind2], this.#subfields, warn);
  }
}
