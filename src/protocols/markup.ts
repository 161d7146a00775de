import { hash } from "node:crypto";
import type { Language } from "../languages/languages.js";
import { tagOf } from "../languages/languages.js";
import { escapeXml, FORBIDDEN_IN_XML } from "../marc/text/xml.js";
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

export function withoutForbidden(text: string): string {
  return text.replace(FORBIDDEN_IN_XML, "\ufffd");
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  if (content === false || content === undefined) return "";
  return escapeXml(withoutForbidden(String(content)));
}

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
