import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const root = path.resolve(import.meta.dirname, "..");
export const program = path.resolve(process.env.PORTCULLIS_BIN ?? path.join(root, "../../bin/portcullis"));

const START_TIMEOUT_MS = 120_000;

/**
 * Runs `portcullis demo` on a free port and a database of its own, and returns once it is ready.
 * @param {{settings?: Record<string, string>, print?: (text: string) => void}} options
 *   PORTCULLIS_ variables for the demo, which inherits none, and where its output goes.
 */
export async function startDemo({ settings, print }) {
  if (!existsSync(program)) throw new Error(`there is no program at ${program}; run "make build", or set PORTCULLIS_BIN`);
  const address = `127.0.0.1:${await freePort()}`;
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PORTCULLIS_"));
  const server = spawn(program, ["demo", "--addr", address], { env: { ...Object.fromEntries(inherited), ...settings } });
  let output = "";
  for (const stream of [server.stdout, server.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      print?.(text);
    });
  }
  const closed = once(server, "close");
  const url = `http://${address}`;
  const stop = async () => {
    server.kill();
    await closed;
  };
  for (const deadline = Date.now() + START_TIMEOUT_MS; !(await isReady(url)); await sleep(100)) {
    if (server.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`the demo did not start:\n${output}`);
    }
  }
  return { url, stop, closed };
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  return port;
}

/** @param {string} url */
function isReady(url) {
  return fetch(`${url}/readyz`, { signal: AbortSignal.timeout(5000) }).then(
    (response) => response.ok,
    () => false,
  );
}
