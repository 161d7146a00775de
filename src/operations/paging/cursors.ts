import { OperationError } from "../session/errors.js";

type Checks<Fields> = {
  readonly [Name in keyof Fields]: (value: unknown) => value is Fields[Name];
};

/** The cursors of one list. Callers keep them, so the order of the fields must never change. */
export class Cursors<Fields extends object> {
  readonly #checks: Checks<Fields>;
  readonly #names: (keyof Fields)[];

  constructor(checks: Checks<Fields>) {
    this.#checks = checks;
    this.#names = Object.keys(checks) as (keyof Fields)[];
  }

  encode(fields: Fields): string {
    return Buffer.from(JSON.stringify(this.#names.map((name) => fields[name]))).toString(
      "base64url",
    );
  }

  /** Undefined for a cursor of another list. */
  read(cursor: string): Fields | undefined {
    const values = parseJson(Buffer.from(cursor, "base64url").toString());
    const isValid =
      Array.isArray(values) &&
      values.length === this.#names.length &&
      this.#names.every((name, at) => this.#checks[name](values[at]));
    return isValid
      ? (Object.fromEntries(this.#names.map((name, at) => [name, values[at]])) as Fields)
      : undefined;
  }

  /** `argument` is the name under which the cursor was passed, if it was. */
  decode(argument: string, cursor: string | null | undefined): Fields | undefined {
    if (cursor == null) return undefined;
    const fields = this.read(cursor);
    if (fields) return fields;
    throw badCursor(argument);
  }
}

export function badCursor(argument: string): OperationError {
  return new OperationError(
    "BAD_CURSOR",
    `"${argument}" is not a cursor of this list. Pass one from pageInfo or edges, unchanged.`,
  );
}

export function isText(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

export function isTextOrNull(value: unknown): value is string | null {
  return value === null || isText(value);
}

export function isCount(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 30;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
