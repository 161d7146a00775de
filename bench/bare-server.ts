// The least that Node and PostgreSQL can do for a look-up: one statement, and its JSON passed on.
import { createServer } from "node:http";
import pg from "pg";

const [socketFolder, port] = process.argv.slice(2);
const pool = new pg.Pool({
  host: socketFolder,
  user: "vedette",
  database: "postgres",
  idleTimeoutMillis: 0,
});

createServer(async ({ url = "" }, response) => {
  const { rows } = await pool.query({
    name: "look-up",
    text: "select marc from identifiers join records on id = authority_id where identifier = $1",
    values: [url.slice(1)],
  });
  response.end(rows[0]?.marc);
}).listen(Number(port), "127.0.0.1");
