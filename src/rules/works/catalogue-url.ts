import { controlValue, dataFields, type MarcRecord } from "../../marc/record.js";
import { displayText, displayValues } from "../text/display-text.js";

/** `{001}` for a control field, or `{999c}` for a subfield. */
const PLACEHOLDER = /\{(?:(00\d)|(?!00)(\d{3})([a-z\d]))\}/g;

/** What is wrong with a template for the addresses of works, if anything is. */
export function faultOfUrlTemplate(template: string): string | undefined {
  const [one, other] = ["1", "2"].map((value) => template.replace(PLACEHOLDER, value)) as [
    string,
    string,
  ];
  const [stray] = /\{[^{}]*\}|[{}\s]/.exec(one) ?? [];
  if (stray !== undefined)
    return stray.length > 1
      ? `${stray} names no control field or subfield`
      : `it has a stray ${JSON.stringify(stray)}`;
  if (!/^https?:\/\/[^/\\]/i.test(template) || !URL.canParse(one) || !URL.canParse(other))
    return "it is not a web address that starts with http:// or https://";
  if (one === other) return "it names no field, so every work would have the same address";
  const [url, otherUrl] = [new URL(one), new URL(other)];
  if (url.username || url.password)
    return "it has a user name or a password, which every reader would see";
  return url.origin === otherUrl.origin ? undefined : "a field may not choose the host";
}

/** Undefined if the record lacks a value that the template needs. */
export function catalogueUrlOf(record: MarcRecord, template: string): string | undefined {
  let isWhole = true;
  const url = template.replace(PLACEHOLDER, (_, control?: string, tag?: string, code = "") => {
    const value = control
      ? displayText(controlValue(record, control) ?? "")
      : (dataFields(record, tag).flatMap((field) => displayValues(field, code))[0] ?? "");
    // However it is escaped, a browser takes "." or ".." for a step along the path.
    isWhole &&= !/^\.{0,2}$/.test(value);
    return encodeURIComponent(value).replace(
      /[!'()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  });
  return isWhole ? url : undefined;
}
