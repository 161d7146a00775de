import { hash } from "node:crypto";
import type { Language } from "../languages/languages.js";
import { tagOf } from "../languages/languages.js";
import type { ProtocolReply } from "./exchange.js";

/** XML or HTML that is safe to put into a document. A plain string is always text, and is escaped. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | readonly Content[];
type Attributes = Readonly<Record<string, string | number | undefined>>;

/** XML cannot carry these even as references. */
const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/gu;

export function withoutForbidden(text: string): string {
  return text.replace(FORBIDDEN, "\ufffd");
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  if (content === false || content === undefined) return "";
  return withoutForbidden(String(content)).replace(
    /[&<>"'\t\n\r]/g,
    (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`,
  );
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

export function elementWith(name: string, attributes: Attributes, ...content: Content[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${sourceOf(value)}"`,
  );
  return new Markup(`<${name}${written.join("")}>${sourceOf(content)}</${name}>`);
}

export function element(name: string, ...content: Content[]): Markup {
  return elementWith(name, {}, content);
}

export function xmlReply(root: Markup): ProtocolReply {
  return {
    status: 200,
    type: "text/xml",
    body: `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`,
  };
}

const STYLE =
  "body{margin:.6rem;font:14px/1.4 system-ui,sans-serif;color:#24211d;background:#fff}h1{margin:0 0 .3rem;font:600 1rem/1.3 Georgia,serif}p{margin:.2rem 0}a{color:#8a2f2a}";
const POLICY = `default-src 'none'; style-src 'sha256-${hash("sha256", STYLE, "base64")}'`;

/** A small page with no script, which another site may put into a frame. */
export function htmlReply(
  status: number,
  language: Language,
  title: string,
  content: Content,
): ProtocolReply {
  const page = elementWith(
    "html",
    { lang: tagOf(language) },
    element("head", element("title", title), element("style", new Markup(STYLE))),
    element("body", element("main", content)),
  );
  return {
    status,
    type: "text/html",
    body: `<!doctype html>\n${page.source}\n`,
    headers: { "content-security-policy": POLICY },
  };
}
