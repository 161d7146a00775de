import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export interface Finished {
  readonly seconds: number;
  readonly peakMegabytes: number;
  readonly output: string;
}

export interface Service {
  readonly url: string;
  stop(): Promise<void>;
}

/** Runs a program to its end, and fails if it does. */
export async function timed(
  command: string,
  args: string[],
  options: SpawnOptions = {},
): Promise<Finished> {
  const started = performance.now();
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream?.on("data", (text) => {
      output += text;
    });
  }
  let peakMegabytes = 0;
  const watch = setInterval(() => {
    peakMegabytes = Math.max(peakMegabytes, peakOf(child.pid));
  }, 200);
  const [status] = await once(child, "close").finally(() => clearInterval(watch));
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output.slice(-2000)}`);
  return { seconds: (performance.now() - started) / 1000, peakMegabytes, output };
}

function peakOf(pid: number | undefined): number {
  try {
    return (
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024
    );
  } catch {
    return 0;
  }
}

/** Starts a server on a free port of the loopback address, and waits until it answers. */
export async function startService(
  command: string,
  argsFor: (port: number) => string[],
  options: SpawnOptions = {},
): Promise<Service> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");

  const child = spawn(command, argsFor(port), { ...options, stdio: "ignore" });
  const ended = once(child, "exit");
  const stop = (): boolean => child.kill();
  process.once("exit", stop);
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(url, { redirect: "manual" }).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`${command} did not start`);
    await sleep(100);
  }
  return {
    url,
    async stop() {
      process.off("exit", stop);
      stop();
      await ended;
    },
  };
}
