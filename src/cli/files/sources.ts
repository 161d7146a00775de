import { closeSync, openSync, readSync, statSync } from "node:fs";
import { InvalidArgumentError, Option } from "commander";
import { encodingNamed } from "../../marc/encoding/charsets.js";
import { MarcError } from "../../marc/errors.js";
import { printError } from "../terminal.js";
import type { FileSource } from "./file-source.js";
import { fileSource } from "./file-source.js";

/** A source for each path, or for each file in it if it is a ZIP archive. */
export async function openSources(
  paths: readonly string[],
  signal?: AbortSignal,
): Promise<FileSource[]> {
  const sources: FileSource[] = [];
  for (const path of paths) {
    const packed = isZip(path) ? await unpack(path, signal) : undefined;
    sources.push(...(packed ?? [fileSource(path, signal)]));
  }
  return sources;
}

function isZip(path: string): boolean {
  try {
    if (path === "-" || !statSync(path).isFile()) return false;
    const [file, start] = [openSync(path, "r"), Buffer.alloc(4)];
    readSync(file, start);
    closeSync(file);
    return /^PK(?:\x03\x04|\x05\x06)/.test(start.toString("latin1"));
  } catch {
    // Reading it will give the cause.
    return false;
  }
}

async function unpack(path: string, signal?: AbortSignal): Promise<FileSource[] | undefined> {
  try {
    return await (await import("./zip.js")).sourcesInZip(path, printError, signal);
  } catch (error) {
    const { message } = error as Error;
    const cause = error instanceof MarcError ? message : `it is cut off or damaged (${message})`;
    const open = (): never => {
      throw new MarcError(`this is a ZIP archive, but ${cause}`);
    };
    return [{ name: path, size: 0, bytesRead: 0, open }];
  }
}

export function encodingOption(): Option {
  return new Option(
    "--encoding <name>",
    "utf-8, marc-8, iso-5426, windows-1252 or another, for files whose encoding cannot be told",
  ).argParser((label) => {
    const encoding = encodingNamed(label);
    if (!encoding)
      throw new InvalidArgumentError("Try utf-8, marc-8, iso-5426, utf-16 or windows-1252.");
    return encoding;
  });
}

export function unimarcOption(): Option {
  return new Option("--unimarc", "read UNIMARC bibliographic and holdings records");
}

export function sourceOption(): Option {
  return new Option(
    "--source <code>",
    "whose numbers the records have, for those without an 003",
  ).argParser((code) => {
    if (/^[^\s()\p{C}]{1,64}$/u.test(code)) return code;
    throw new InvalidArgumentError(
      "Give an organization code, such as DLC, without spaces or parentheses.",
    );
  });
}
