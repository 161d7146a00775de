import { OperationError } from "./errors.js";
import { LIMITS } from "./limits.js";

// A body of the largest size can hold so many small things that making them would stall the server.

/** `subject` is what a message calls the text. */
export function parseJson(text: string, subject: string): unknown {
  checkJsonSize(text, subject);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw badInput(`${subject} is not JSON: ${(error as Error).message}.`);
  }
}

function checkJsonSize(text: string, subject: string): void {
  let [depth, values, isInString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') isInString = !isInString;
    else if (isInString) at += mark === "\\" ? 1 : 0;
    else if (mark === "]" || mark === "}") depth--;
    else if (mark === "[" || mark === "{" || mark === ",") {
      if (mark !== "," && ++depth > LIMITS.nesting)
        throw badInput(`${subject} is nested deeper than the limit of ${LIMITS.nesting} levels.`);
      if (++values > LIMITS.jsonValues)
        throw badInput(`${subject} has more than the limit of ${LIMITS.jsonValues} JSON values.`);
    }
  }
}

export function parseForm(text: string): URLSearchParams {
  if (text.split("&", LIMITS.parameters + 1).length > LIMITS.parameters)
    throw badInput(`The request has more than the limit of ${LIMITS.parameters} parameters.`);
  return new URLSearchParams(text);
}

function badInput(message: string): OperationError {
  return new OperationError("BAD_INPUT", message);
}
