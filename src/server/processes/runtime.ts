import { setFlagsFromString } from "node:v8";

/** For each of Vedette's own processes. */
export function prepareRuntime(): void {
  // Once a list is sure to fail, `graphql` abandons its other items, and their failures with them.
  process.on("unhandledRejection", (reason) => {
    if (!(reason instanceof Error && reason.name === "GraphQLError")) throw reason;
  });
  // A library's notice to programmers, such as `pg`'s about password files, is noise to an operator.
  process.noDeprecation = true;
  // Otherwise `graphql` looks for a second copy of itself at every check of a type. Workers inherit it.
  process.env.NODE_ENV ??= "production";
  // Rows in transit would pass for long-lived objects, and be made where they are slow to collect.
  // With this flag, the browse in `npm run bench` answers a quarter more requests.
  setFlagsFromString("--no-allocation-site-pretenuring");
}

/** For a process that serves, whose memory must level off whatever queries come. */
export function prepareToServe(): void {
  // V8 would keep the code of every query that was ever compiled, in case the same source came again.
  setFlagsFromString("--no-compilation-cache");
  // On a large machine, garbage would otherwise grow to three times the size of all that is in use.
  setFlagsFromString("--heap-growing-percent=50");
}
