import { setTimeout as sleep } from "node:timers/promises";
import { type Client, graphql, type Request } from "./client.js";

export const TEXTS = 50_000;
const CONNECTIONS = 4;
const READINGS = 10;

/** A client that writes its values into the text of its queries. */
export interface Habit {
  readonly name: string;
  readonly texts: number;
  /** How often each text comes before it never does again. */
  readonly repeats: number;
  readonly requestOf: (serial: number) => Request;
}

const small = (serial: number): Request =>
  graphql(`{browse(from:"a${serial}",first:1){nodes{kind heading{display} authority{id}}}}`);

const FIELDS = "heading{display name number dates places} seeFrom{label relation} agency uri";
const large = (serial: number): Request =>
  graphql(
    `{${Array.from({ length: 12 }, (_, at) => `a${at}:authority(id:"au${serial + 1}"){${FIELDS}}`).join("")}}`,
  );

export const HABITS: readonly Habit[] = [
  { name: "each once", texts: TEXTS, repeats: 1, requestOf: small },
  { name: "each three times", texts: TEXTS, repeats: 3, requestOf: small },
  { name: "each until it is compiled", texts: TEXTS / 10, repeats: 25, requestOf: small },
  { name: "long ones, until compiled", texts: TEXTS / 50, repeats: 25, requestOf: large },
  {
    name: "in large forms",
    texts: TEXTS / 50,
    repeats: 1,
    requestOf: (serial) => ({
      path: "/graphql",
      body: `query={field(text:"${serial}"){field}}&padding=${"x".repeat(1_000_000)}`,
      headers: { "content-type": "application/x-www-form-urlencoded" },
    }),
  },
];

/** The server's resident megabytes before the run, and after each tenth of it. */
export async function watchMemory(client: Client, habit: Habit): Promise<number[]> {
  await sleep(500);
  const line = [await residentMegabytes(client)];
  let next = 0;
  for (let reading = 1; reading <= READINGS; reading++) {
    const sendSome = async (): Promise<void> => {
      while (next < (habit.texts * reading) / READINGS) {
        const request = habit.requestOf(next++);
        for (let repeat = 0; repeat < habit.repeats; repeat++) {
          const { text } = await client.send(request);
          if (!text.startsWith('{"data":{')) throw new Error(`The memory run got ${text}`);
        }
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, sendSome));
    line.push(await residentMegabytes(client));
  }
  return line;
}

async function residentMegabytes(client: Client): Promise<number> {
  const { text } = await client.send({ path: "/metrics" });
  return Number(/^process_resident_memory_bytes\S* (\S+)/m.exec(text)?.[1]) / 2 ** 20;
}
