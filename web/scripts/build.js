// Copies GraphiQL and React to where Go embeds them.
//
// libraries.json pins each file by version and hash, for the page to load from
// there or from the CDN. After changing a version, run "npm run build -- --pin".
import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const web = path.join(import.meta.dirname, "..");
const page = path.join(web, "playground/page");
const manifest = path.join(page, "libraries.json");

// Each needs those before it. GraphiQL 4 is the last to ship as one script, which a hash can vouch for.
const wanted = [
  ["react", "umd/react.production.min.js"],
  ["react-dom", "umd/react-dom.production.min.js"],
  ["graphiql", "graphiql.min.js"],
  ["graphiql", "graphiql.min.css"],
].map(([name, file]) => {
  const folder = path.join(web, "node_modules", name);
  const { version } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return { folder, file, release: `${name}@${version}` };
});

const files = wanted.map(({ folder, file, release }) => ({
  path: `${release}/${file}`,
  integrity: `sha384-${createHash("sha384").update(readFileSync(path.join(folder, file))).digest("base64")}`,
}));
const pinned = { cdn: "https://unpkg.com/", files };

if (process.argv.includes("--pin")) {
  writeFileSync(manifest, `${JSON.stringify(pinned, null, 2)}\n`);
} else if (JSON.stringify(JSON.parse(readFileSync(manifest, "utf8"))) !== JSON.stringify(pinned)) {
  console.error('node_modules does not match libraries.json; run "npm ci", or after an upgrade "npm run build -- --pin"');
  process.exit(1);
}

rmSync(path.join(page, "bundled"), { recursive: true, force: true });
for (const { folder, file, release } of wanted) {
  cpSync(path.join(folder, file), path.join(page, "bundled", release, file));
  cpSync(path.join(folder, "LICENSE"), path.join(page, "bundled", release, "LICENSE.txt"));
}
