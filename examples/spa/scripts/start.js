// Serves the portal for development, against PORTCULLIS_URL or else a demo that it starts.
import { execFileSync, execSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { program, root, startDemo } from "./demo.js";

const inRoot = /** @type {const} */ ({ cwd: root, stdio: "inherit" });
if (!existsSync(path.join(root, "node_modules"))) execSync("npm ci", inRoot);
execSync("npm run --silent generate", inRoot);

if (!process.env.PORTCULLIS_URL) {
  if (!process.env.PORTCULLIS_BIN && !existsSync(program)) {
    console.log("Building the server. The first time takes a few minutes.");
    execFileSync("go", ["build", "-o", program, "../../cmd/server"], inRoot);
  }
  const demo = await startDemo({ print: (text) => process.stdout.write(text) });
  process.env.PORTCULLIS_URL = demo.url;
  // Whichever ends first takes the other with it.
  void demo.closed.then(() => process.exit());
  for (const event of ["SIGINT", "SIGTERM", "exit"]) process.on(event, () => void demo.stop());
}

const { createServer } = await import("vite");
const portal = await (await createServer({ root, clearScreen: false })).listen();
console.log(`\nThe customer portal is at ${portal.resolvedUrls?.local[0]}\n`);
