import type { ComponentChildren, JSX, TargetedMouseEvent } from "preact";
import { firstLanguageOf, type Language, tagOf } from "../../languages/languages.js";
import type { Scope } from "../browse/scope.js";
import { withQuery } from "../common/address.js";
import { service } from "../common/graphql.js";
import { type Surroundings, SurroundingsContext } from "../common/surroundings.js";
import { LanguageContext } from "../common/words.js";
import { renderInside } from "./shadow.js";

/** What a page has said in an element's attributes. */
export interface Settings {
  readonly host: HTMLElement;
  readonly language: Language;
  readonly scope: Scope;
  readonly link: string | undefined;
}

const COMMON_ATTRIBUTES = ["lang", "thesaurus", "with-works", "link"];

/** Defines an element that draws a component, and starts it afresh whenever an attribute changes. */
export function defineElement(
  name: string,
  attributes: readonly string[],
  Content: (settings: Settings) => JSX.Element | null,
): void {
  class VedetteElement extends HTMLElement {
    static observedAttributes = [...COMMON_ATTRIBUTES, ...attributes];

    connectedCallback(): void {
      // While the page is being read, the box that an element serves may still be to come.
      if (document.readyState === "loading")
        document.addEventListener("DOMContentLoaded", () => this.#draw(), { once: true });
      else this.#draw();
    }

    attributeChangedCallback(): void {
      if (this.shadowRoot) this.#draw();
    }

    disconnectedCallback(): void {
      renderInside(this, null);
    }

    #draw(): void {
      if (!this.isConnected) return;
      const settings = settingsOf(this);
      const key = JSON.stringify(
        VedetteElement.observedAttributes.map((one) => this.getAttribute(one)),
      );
      renderInside(
        this,
        <SurroundingsContext.Provider value={surroundingsOf(settings)}>
          <LanguageContext.Provider value={settings.language}>
            <Content key={key} {...settings} />
          </LanguageContext.Provider>
        </SurroundingsContext.Provider>,
      );
    }
  }
  customElements.define(name, VedetteElement);
}

function settingsOf(host: HTMLElement): Settings {
  const tag = host.closest("[lang]")?.getAttribute("lang") ?? "";
  const withWorks = host.getAttribute("with-works") ?? "false";
  return {
    host,
    language: firstLanguageOf([tag, ...navigator.languages]),
    scope: {
      withWorks: withWorks !== "false" || undefined,
      thesaurus: attributeOf(host, "thesaurus"),
    },
    link: attributeOf(host, "link"),
  };
}

export function attributeOf(host: Element, name: string): string | undefined {
  return host.getAttribute(name)?.trim() || undefined;
}

export function filledLink(template: string, id: string, heading: string): string {
  return template.replace(/\{(id|heading)\}/g, (_, name) =>
    encodeURIComponent(name === "id" ? id : heading),
  );
}

function surroundingsOf({ language, scope, link }: Settings): Surroundings {
  const kept = {
    list: scope.thesaurus,
    all: scope.withWorks ? undefined : "1",
    lang: tagOf(language),
  };
  const hrefTo: Surroundings["hrefTo"] = (destination) =>
    withQuery(`${service.home}browse`, { ...destination, ...kept });
  return {
    hrefTo,
    hrefToMeeting: (id, heading) =>
      link ? filledLink(link, id, heading) : hrefTo({ meeting: id }),
    sectionTitle: "h3",
  };
}

/** Tells the page of a reader's choice. False if the page will deal with it. */
export function announceChoice(host: Element, id: string, heading: string): boolean {
  const options = { detail: { id, heading }, bubbles: true, composed: true, cancelable: true };
  return host.dispatchEvent(new CustomEvent("vedette-choose", options));
}

interface PanelProps {
  readonly settings: Settings;
  /** Takes the address of another page of what is shown. */
  readonly onTurn: (address: Record<string, string>) => void;
  readonly children: ComponentChildren;
}

/** The frame in which links to meetings are announced, and pages are turned without leaving the site. */
export function Panel({ settings: { host, language }, onTurn, children }: PanelProps): JSX.Element {
  const onClick = (event: TargetedMouseEvent<HTMLElement>): void => {
    const link = (event.target as Element).closest("a");
    const { meeting, heading = "" } = link?.dataset ?? {};
    if (meeting && !announceChoice(host, meeting, heading)) event.preventDefault();
    if (!link || !/^(?:prev|next)$/.test(link.rel)) return;
    event.preventDefault();
    onTurn(Object.fromEntries(new URL(link.href).searchParams));
    event.currentTarget.focus({ preventScroll: true });
    if (host.getBoundingClientRect().top < 0) host.scrollIntoView();
  };
  return (
    // biome-ignore lint/a11y: the links inside take the keys, and their clicks arrive here
    <div class="vedette" lang={tagOf(language)} tabIndex={-1} onClick={onClick}>
      {children}
    </div>
  );
}
