// Serves a production build of the portal in front of a real demo, and opens it in Chromium.
//
//   PORTCULLIS_BIN          the server (default: bin/portcullis at the repository's root)
//   PORTCULLIS_CHROMIUM     the browser (default: the first Chromium or Chrome on PATH)
//   PORTCULLIS_SCREENSHOTS  a folder for screenshots (default: none are taken)
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { freePort, root, startDemo } from "../scripts/demo.js";

export const PASSWORD = "a password for browser tests";

/** @param {import("node:test").TestContext} t All that is started ends with it. */
export async function startPortal(t) {
  const demo = await startDemo({ settings: { PORTCULLIS_OWNER_EMAIL: "owner@example.com", PORTCULLIS_OWNER_PASSWORD: PASSWORD } });
  /** @type {(() => Promise<unknown>)[]} */
  const stops = [demo.stop];
  t.after(async () => {
    for (const stop of stops) await stop();
  });
  process.env.PORTCULLIS_URL = demo.url;
  await build({ root, logLevel: "warn" });
  const port = await freePort();
  const server = await preview({ root, logLevel: "warn", preview: { port, strictPort: true } });
  stops.unshift(() => server.close());
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  stops.unshift(() => browser.close());

  /** @type {string[]} Uncaught exceptions in any tab. */
  const crashes = [];
  const signIn = `mutation($password: String!) { signInUser(email: "owner@example.com", password: $password) { token } }`;
  const { token } = (await request(demo.url, signIn, { password: PASSWORD })).signInUser;
  return {
    crashes,
    /** @type {(query: string, variables?: object) => Promise<any>} */
    asOwner: (query, variables) => request(demo.url, query, variables, token),
    /** Opens a browser of its own for one person. */
    async openTab() {
      const page = await browser.newPage({ baseURL: `http://127.0.0.1:${port}`, viewport: { width: 1100, height: 760 }, locale: "en-GB" });
      page.on("pageerror", (error) => crashes.push(error.message));
      return page;
    },
  };
}

/** @type {(url: string, query: string, variables?: object, token?: string) => Promise<any>} */
async function request(url, query, variables, token) {
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

/** @type {(page: import("playwright-core").Page, name: string) => Promise<void>} */
export async function screenshot(page, name) {
  const folder = process.env.PORTCULLIS_SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `spa-${name}.png`), fullPage: true });
}

function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found =
    process.env.PORTCULLIS_CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]
      .flatMap((name) => folders.map((folder) => path.join(folder, name)))
      .find((file) => existsSync(file));
  if (!found) throw new Error("there is no Chromium on PATH; install it, or set PORTCULLIS_CHROMIUM");
  return found;
}
