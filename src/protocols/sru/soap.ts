import { SaxesParser } from "saxes";
import type { ProtocolReply } from "../exchange.js";
import { element, elementWith, type Markup, xmlReply } from "../markup.js";

export interface SoapRequest {
  readonly namespace: string;
  /** With the `operation` that the body's element names. */
  readonly parameters: URLSearchParams;
}

const SOAP_1_1 = "http://schemas.xmlsoap.org/soap/envelope/";

/** Undefined for a text that is not a SOAP envelope with a request in its body. */
export function readSoap(text: string): SoapRequest | undefined {
  const parser = new SaxesParser({ xmlns: true });
  const parameters = new URLSearchParams();
  const path: string[] = [];
  let namespace = SOAP_1_1;
  const isInBody = (depth: number): boolean =>
    path.length === depth && path[0] === "Envelope" && path[1] === "Body";
  const addText = (more: string): void => {
    const name = path[3] ?? "";
    if (isInBody(4)) parameters.set(name, (parameters.get(name) ?? "") + more);
  };
  parser.on("opentag", ({ local, uri }) => {
    if (path.push(local) === 1) namespace = uri;
    if (isInBody(3)) parameters.set("operation", local.replace(/Request$/, ""));
  });
  parser.on("closetag", () => void path.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  try {
    parser.write(text).close();
  } catch {
    return undefined;
  }
  return parameters.has("operation") ? { namespace, parameters } : undefined;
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
