/** A fault in the data, as opposed to one in the program. Its message is written for the user. */
export class MarcError extends Error {
  override readonly name = "MarcError";
}

/** A piece of the user's data, short enough to stand in a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
