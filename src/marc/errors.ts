/** The base of every error whose message is written for the user. Any other is a fault in the program. */
export class VedetteError extends Error {}

/** A fault in the data. */
export class MarcError extends VedetteError {
  override readonly name = "MarcError";
}

/** A piece of the user's data, short enough to stand in a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
