import { InvalidArgumentError } from "commander";

export function parseDate(text: string): Date {
  const [, day, time = "T00:00"] =
    /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d)?)(?:\.\d+)?Z?)?$/.exec(text) ?? [];
  const date = new Date(`${day}${time}Z`);
  if (date.toJSON()?.slice(0, 10) !== day || day === undefined)
    throw new InvalidArgumentError(
      "Expected a day such as 2026-01-31, or a time such as 2026-01-31T08:00:00Z.",
    );
  if (date.getTime() > Date.now() + 86_400_000)
    throw new InvalidArgumentError("That is in the future.");
  return date;
}
