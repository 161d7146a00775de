import { type ComponentChildren, render } from "preact";

/** The build fills it in from `styles/elements.css`. */
declare const ELEMENT_STYLES: string;

// A sheet that is made by script passes a content security policy that forbids inline styles.
const sheet = new CSSStyleSheet();
sheet.replaceSync(ELEMENT_STYLES);

/** Call it once. Without it, an element's sizes would grow from one level to the next. */
export function registerUnit(): void {
  CSS.registerProperty?.({
    name: "--vedette-rem",
    syntax: "<length>",
    inherits: true,
    initialValue: "16px",
  });
}

/** Draws inside an element, apart from the page's styles. */
export function renderInside(host: Element, content: ComponentChildren): void {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  render(content, root);
}
