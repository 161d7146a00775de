import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A TCP port in front of a PostgreSQL socket. After `failOver`, the old connections stay open and say nothing. */
export async function relayTo({ host, user, database }) {
  const pairs = [];
  const server = createServer((near) => {
    const far = connect(`${host}/.s.PGSQL.5432`);
    for (const socket of [near, far]) socket.on("error", () => {});
    near.pipe(far).pipe(near);
    pairs.push([near, far]);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    for (const socket of pairs.flat()) socket.destroy();
    server.close();
  });
  return {
    url: `postgres://${user}@127.0.0.1:${server.address().port}/${database}`,
    failOver({ backendsSurvive = false } = {}) {
      for (const [near, far] of pairs) {
        near.unpipe(far);
        far.unpipe(near);
        if (!backendsSurvive) far.destroy();
      }
    },
  };
}
