import { parseXml } from "../../marc/marcxml/parse.js";
import { NAMESPACE } from "../../marc/marcxml/write.js";

export interface OaiItem {
  readonly identifier: string;
  readonly datestamp: string | undefined;
  readonly isDeleted: boolean;
  /** A document of its own, if the item has any. */
  readonly metadata: Buffer | undefined;
}

/**
 * An answer of an OAI-PMH repository. Its parts are cut out before they are parsed, because a
 * parser would give up on the whole page, for ever, at one record's bad character.
 */
export class OaiAnswer {
  readonly #xml: string;

  constructor(body: Buffer) {
    const xml = body.toString("latin1");
    this.#xml = xml.replace(/<!--.*?(?:-->|$)|(<!\[CDATA\[.*?(?:\]\]>|$))/gs, "$1");
  }

  /** False for an error page, and for an answer that broke off. */
  get isWhole(): boolean {
    return /<\/(?:[\w.-]+:)?OAI-PMH\s*>\s*$/.test(this.#xml.slice(-1000));
  }

  get error(): { code: string; message: string } | undefined {
    if (this.isList) return undefined;
    const [error] = elementsCalled("error", this.#xml);
    const [, code = "error"] = /\scode\s*=\s*["'](\w+)/.exec(error ?? "") ?? [];
    return error === undefined ? undefined : { code, message: textOf(error).slice(0, 200) };
  }

  get isList(): boolean {
    return opening("ListRecords").test(this.#xml);
  }

  text(name: string): string | undefined {
    return textIn(this.#xml, name);
  }

  /** What the repository calls MARCXML. */
  get marcPrefix(): string | undefined {
    const formats = elementsCalled("metadataFormat", this.#xml).map((format) => ({
      prefix: textIn(format, "metadataPrefix") ?? "",
      isMarcXml: textIn(format, "metadataNamespace")?.startsWith(NAMESPACE),
    }));
    const named = formats.filter(({ prefix }) => /^marc(?:21)?[-_]?(?:xml)?$/i.test(prefix));
    const declared = [...named, ...formats].find(({ isMarcXml }) => isMarcXml);
    return (declared ?? named[0])?.prefix;
  }

  get items(): OaiItem[] {
    const declaration = /^\s*<\?xml[^>]*>/.exec(this.#xml)?.[0] ?? "";
    const starts = [...this.#xml.matchAll(opening("header"))].map(({ index }) => index);
    return starts.map((start, at) => {
      const item = this.#xml.slice(start, starts[at + 1]);
      const [[header = ""], [metadata]] = [
        elementsCalled("header", item),
        elementsCalled("metadata", item),
      ];
      return {
        identifier: textIn(header, "identifier") ?? "",
        datestamp: textIn(header, "datestamp"),
        isDeleted: /^[^>]*\sstatus\s*=\s*["']deleted["']/.test(header),
        metadata:
          metadata === undefined ? undefined : Buffer.from(declaration + metadata, "latin1"),
      };
    });
  }
}

function opening(name: string): RegExp {
  return new RegExp(`<(?:[\\w.-]{1,64}:)?${name}(?=[\\s/>])[^>]{0,2000}>`, "g");
}

function elementsCalled(name: string, xml: string): string[] {
  const [start, end] = [opening(name), new RegExp(`</(?:[\\w.-]{1,64}:)?${name}\\s*>`, "g")];
  const elements: string[] = [];
  for (let found = start.exec(xml); found; found = start.exec(xml)) {
    end.lastIndex = start.lastIndex;
    if (!found[0].endsWith("/>") && !end.test(xml)) break;
    start.lastIndex = end.lastIndex;
    elements.push(xml.slice(found.index, end.lastIndex));
  }
  return elements;
}

function textIn(xml: string, name: string): string | undefined {
  return elementsCalled(name, xml).map(textOf)[0] || undefined;
}

function textOf(element: string): string {
  let found = "";
  // Some repositories leave the ampersands of a token unescaped.
  const xml = Buffer.from(element, "latin1")
    .toString()
    .replace(/(<!\[CDATA\[.*?\]\]>)|&(?!#?\w+;)/gs, (_, cdata) => cdata ?? "&amp;");
  parseXml(xml, {
    open() {},
    close(_name, _attributes, text) {
      found = text.trim();
    },
  });
  return found;
}
