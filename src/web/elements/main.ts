import { service } from "../common/graphql.js";
import { BrowseElement } from "./browse.js";
import { defineElement } from "./element.js";
import { MeetingElement } from "./meeting.js";
import { registerUnit } from "./shadow.js";
import { SuggestElement } from "./suggest.js";

/** A script that is loaded as a module is not told its address, but its errors name it. */
function ownAddress(): string | undefined {
  const script = document.currentScript as HTMLScriptElement | null;
  return script?.src || /https?:\/\/\S+?\/elements\.js/.exec(new Error().stack ?? "")?.[0];
}

// A page may load the script twice.
if (!customElements.get("vedette-suggest")) {
  service.home = new URL(".", ownAddress() ?? location.href).href;
  registerUnit();
  defineElement("vedette-suggest", ["for"], SuggestElement);
  defineElement("vedette-browse", ["from"], BrowseElement);
  defineElement("vedette-meeting", ["meeting", "heading", "work"], MeetingElement);
}
