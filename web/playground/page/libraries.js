// Loads GraphiQL and React: from this server if they were built in, or else from the CDN.

/** @typedef {{path: string, integrity: string}} Pinned */

export class Unreachable extends Error {
  /** @param {string} url */
  constructor(url) {
    super(`could not load ${url}`);
    this.url = url;
  }
}

/**
 * @returns {Promise<{React: typeof import("react"), ReactDOM: typeof import("react-dom/client"),
 *   GraphiQL: typeof import("graphiql").GraphiQL & {React: typeof import("@graphiql/react")}}>}
 */
export async function loadLibraries() {
  /** @type {{cdn: string, files: Pinned[]}} */
  const { cdn, files } = await (await fetch(new URL("libraries.json", import.meta.url))).json();
  const bundled = new URL("bundled/", import.meta.url).href;
  for (const file of files) await load(bundled, file).catch(() => load(cdn, file));
  return /** @type {any} */ (window);
}

/**
 * The browser refuses a file that does not have the pinned hash, wherever it comes from.
 * @param {string} base
 * @param {Pinned} file
 */
function load(base, { path, integrity }) {
  const url = base + path;
  const element = path.endsWith(".css")
    ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: url })
    : Object.assign(document.createElement("script"), { src: url });
  return new Promise((onload, reject) => {
    document.head.append(Object.assign(element, { integrity, crossOrigin: "anonymous", onload, onerror: () => reject(new Unreachable(url)) }));
  });
}
