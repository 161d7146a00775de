import { SaxesParser } from "saxes";
import { LIMITS } from "../../operations/session/limits.js";
import type { Session } from "../../operations/session/session.js";
import type { ProtocolReply } from "../exchange.js";
import { element, elementWith, type Markup, xmlReply } from "../markup.js";

export interface SoapRequest {
  readonly namespace: string;
  /** With the `operation` that the body's element names. */
  readonly parameters: URLSearchParams;
}

const SOAP_1_1 = "http://schemas.xmlsoap.org/soap/envelope/";

const NOT_SOAP = "The body must be a form, or a SOAP envelope with an SRU request.";
const CHARACTERS_AT_ONCE = 20_000;

class TooLarge extends Error {}

/** The request in a SOAP envelope, or else what is wrong with the text. */
export async function readSoap({ turns }: Session, text: string): Promise<SoapRequest | string> {
  const parser = new SaxesParser({ xmlns: true });
  const parameters = new Map<string, string>();
  const path: string[] = [];
  let [namespace, parts] = [SOAP_1_1, 0];
  const isInBody = (depth: number): boolean =>
    path.length === depth && path[0] === "Envelope" && path[1] === "Body";
  const addText = (more: string): void => {
    const name = path[3] ?? "";
    if (isInBody(4)) parameters.set(name, (parameters.get(name) ?? "") + more);
  };
  const count = (): void => {
    if (++parts > LIMITS.parameters)
      throw new TooLarge(`has more than the limit of ${LIMITS.parameters} elements and attributes`);
    if (path.length > LIMITS.nesting)
      throw new TooLarge(`is nested deeper than the limit of ${LIMITS.nesting} levels`);
  };
  parser.on("attribute", count);
  parser.on("opentag", ({ local, uri }) => {
    if (path.push(local) === 1) namespace = uri;
    count();
    if (isInBody(3)) parameters.set("operation", local.replace(/Request$/, ""));
  });
  parser.on("closetag", () => void path.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  try {
    for (let at = 0; at < text.length; at += CHARACTERS_AT_ONCE)
      await turns.take(() => parser.write(text.slice(at, at + CHARACTERS_AT_ONCE)));
    parser.close();
  } catch (error) {
    return error instanceof TooLarge ? `The SOAP envelope ${error.message}.` : NOT_SOAP;
  }
  if (!parameters.has("operation")) return NOT_SOAP;
  return { namespace, parameters: new URLSearchParams([...parameters]) };
}

export function inEnvelope(content: Markup, namespace = SOAP_1_1): Markup {
  return elementWith(
    "SOAP-ENV:Envelope",
    { "xmlns:SOAP-ENV": namespace },
    element("SOAP-ENV:Body", content),
  );
}

export function soapFault(message: string): ProtocolReply {
  const fault = element(
    "SOAP-ENV:Fault",
    element("faultcode", "SOAP-ENV:Client"),
    element("faultstring", message),
  );
  return { ...xmlReply(inEnvelope(fault)), status: 400 };
}
