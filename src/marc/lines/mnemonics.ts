import type { Warn } from "../decoding/format.js";
import { decodeMarc8 } from "../encoding/marc8.js";

function numbered(first: number, names: string): [string, string][] {
  return names.split(" ").map((name, at) => [name, String.fromCharCode(first + at)]);
}

/** The MARCMaker names of MARC-8 bytes, in the order of those bytes. */
const MARC8_BYTES = new Map([
  ...numbered(0x1b, "esc"),
  ...numbered(0x8d, "joiner nonjoin"),
  ...numbered(
    0xa1,
    "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring",
  ),
  ...numbered(0xb0, "mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth"),
  ...numbered(0xbc, "ohorn uhorn"),
  ...numbered(0xc0, "deg scriptl phono copy sharp iquest iexcl szlig euro"),
  ...numbered(
    0xe0,
    "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra",
  ),
  ...numbered(
    0xf0,
    "cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil",
  ),
  ...numbered(0xfe, "commaa"),
  ["diaer", "\xe8"],
  ["Oslash", "\xa2"],
  ["oslash", "\xb2"],
]);

/** Characters that the format reserves. */
const RESERVED = new Map([
  ["dollar", "$"],
  ["bsol", "\\"],
  ["lcub", "{"],
  ["rcub", "}"],
  ["amp", "&"],
  ["curren", "$"],
]);

const MNEMONIC = /\{([A-Za-z]{2,12}|[\dA-F]{2}|U\+[\dA-Fa-f]{4,6})\}/g;

/** Resolves `{acute}e`, `{eacute}`, `{E2}e`, `{U+00E9}` and, in MARC-8 data, `&#xE9;`. */
export function resolveMnemonics(
  text: string,
  tag: string,
  saysMarc8: boolean,
  warn: Warn,
): string {
  const names = [...text.matchAll(MNEMONIC)].map(([, name = ""]) => name);
  const isMarc8 =
    (saysMarc8 && text.includes("&#x")) ||
    names.some((name) => /[\x1b\x80-\xff]/.test(bytesOf(name) ?? ""));
  if (!isMarc8 && names.length === 0) return text;

  // In MARC-8 a reference stands for any character, which lets mnemonics and Unicode text mix.
  const protect = (unicode: string): string =>
    isMarc8
      ? unicode.replace(/[^\0-\x1a\x1c-\x7e]/gu, (one) => `&#x${one.codePointAt(0)?.toString(16)};`)
      : unicode;
  const resolved = protect(text).replace(MNEMONIC, (whole, name: string) => {
    const codePoint = name.startsWith("U+") ? Number.parseInt(name.slice(2), 16) : Number.NaN;
    if (codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff))
      return protect(String.fromCodePoint(codePoint));
    const bytes = bytesOf(name);
    if (bytes === undefined)
      warn("a word in braces is no mnemonic that Vedette knows; kept it as text");
    return bytes ?? whole;
  });
  return isMarc8 ? decodeMarc8(resolved, tag) : resolved;
}

export function escapeMnemonics(text: string): string {
  return text.replace(/[$\\{}\0-\x1f\x7f-\x9f]|&(?=#x)/g, (mark) => {
    const [name] = [...RESERVED].find(([, reserved]) => reserved === mark) ?? [];
    return `{${name ?? `U+${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`}}`;
  });
}

function bytesOf(name: string): string | undefined {
  if (/^[\dA-F]{2}$/.test(name)) return String.fromCharCode(Number.parseInt(name, 16));
  const mark = MARC8_BYTES.get(name.slice(1));
  return (
    RESERVED.get(name) ??
    MARC8_BYTES.get(name) ??
    (mark && mark >= "\xe0" ? mark + name.charAt(0) : undefined)
  );
}
