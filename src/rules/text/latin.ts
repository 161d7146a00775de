import { isPlainAscii } from "./display-text.js";

const LATIN_BLOCKS_END = 0x370;

/** It bounds the arguments of one call. */
const MAX_LENGTH = 2000;

const DROPPED = 0;
const NOT_TABULATED = 1;

/**
 * A quick form of `convert`, which must treat each Latin character by itself. Without it, the import
 * in `npm run bench` takes about 7% longer. It gives undefined for a text that has
 * a character of another script, or one that does not come to one ASCII character or none.
 */
export function tabulate(convert: (text: string) => string): (text: string) => string | undefined {
  const table = Uint8Array.from({ length: LATIN_BLOCKS_END }, (_, code) => {
    const converted = convert(String.fromCharCode(code));
    if (converted === "") return DROPPED;
    return converted.length === 1 && isPlainAscii(converted)
      ? converted.charCodeAt(0)
      : NOT_TABULATED;
  });
  return (text) => {
    if (text.length > MAX_LENGTH) return undefined;
    const codes: number[] = [];
    for (let at = 0; at < text.length; at++) {
      const code = table[text.charCodeAt(at)] ?? NOT_TABULATED;
      if (code === NOT_TABULATED) return undefined;
      if (code !== DROPPED) codes.push(code);
    }
    return String.fromCharCode(...codes);
  };
}
