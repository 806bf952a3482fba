import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before, test } from "node:test";
import { examples, TABLES } from "../playground/page/examples.js";
import { openPage, OWNER, PASSWORD, screenshot, startBrowser, startDemo, startEmpty } from "./harness.js";

/** @typedef {import("playwright-core").Page} Page */

/** @type {import("./harness.js").Demo} */
let demo;
/** @type {import("playwright-core").Browser} */
let browser;

before(async () => {
  demo = await startDemo();
  browser = await startBrowser();
});
after(() => Promise.all([browser?.close(), demo?.stop()]));

/**
 * @param {import("node:test").TestContext} t
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
async function open(t, options) {
  // A tall window, because the editor draws only the lines in view.
  const tab = await openPage(browser, { viewport: { width: 1360, height: 1000 }, ...options });
  t.after(() => tab.page.context().close());
  return tab;
}

/**
 * @param {Page} page
 * @param {string} email
 */
async function signIn(page, email, password = PASSWORD) {
  await page.getByLabel("Sign in as").selectOption(email === OWNER ? "staff" : "contact");
  await page.getByLabel("Email", { exact: true }).fill(email);
  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
}

/**
 * @param {Page} page
 * @param {string | RegExp} text
 */
const callerIs = (page, text) => page.locator("#caller").filter({ hasText: text }).waitFor();

/** @param {Page} page */
const result = (page) => page.getByRole("region", { name: "Result Window" });

/**
 * Runs a tab, and returns the answer once it shows the text.
 * @param {Page} page
 * @param {string} name
 * @param {string} text
 */
async function run(page, name, text) {
  await page.getByRole("tab").filter({ hasText: name }).click();
  await page.getByRole("button", { name: /^Execute query/ }).click();
  await result(page).filter({ hasText: text }).waitFor();
  return result(page).innerText();
}

/**
 * @param {Page} page
 * @returns {Promise<import("../playground/page/session.js").State>}
 */
const stored = (page) => page.evaluate(() => JSON.parse(sessionStorage.getItem("portcullis:session") ?? "{}"));

test("a contact signs in and runs a query with no network", async (t) => {
  const { page, blocked, errors } = await open(t);
  await page.goto(`${demo.url}/playground`);
  await run(page, "Welcome", "VISITOR");
  await screenshot(page, "playground-visitor");
  await run(page, "Products", "totalCount");

  await signIn(page, "ann@example.com", "not her password");
  await page.locator("#problem").filter({ hasText: "choose Staff" }).waitFor();
  await signIn(page, "ann@example.com");
  await callerIs(page, /ann@example.com.*Customers/);
  assert.doesNotMatch(await run(page, "Incidents", "Sliding door"), /Brakes squeal/);
  assert.ok(await page.getByLabel("View as").isHidden());

  await page.reload();
  await callerIs(page, /ann@example.com.*Customers/);
  const { signedIn } = await stored(page);
  assert.ok(signedIn);
  assert.ok(!(await page.evaluate(() => JSON.stringify(localStorage))).includes(signedIn.token));
  const revoked = page.waitForResponse((response) => Boolean(response.request().postData()?.includes("signOut")));
  await page.getByRole("button", { name: "Sign out" }).click();
  await revoked;
  await callerIs(page, "Visitor");
  await assert.rejects(demo.graphql("{ viewer { kind } }", {}, signedIn.token), /UNAUTHENTICATED/);
  assert.deepEqual({ blocked, errors }, { blocked: [], errors: [] });
});

test("an owner views the API as a contact", async (t) => {
  const name = "<img src=x> Mark-up";
  await demo.graphql("mutation ($name: String) { createContact(input: {lastName: $name}) { id } }", { name }, await demo.ownerToken());
  const { page, blocked, errors } = await open(t, { colorScheme: "dark" });
  await page.goto(`${demo.url}/playground`);
  await signIn(page, OWNER);
  await run(page, "Rules", "webRoles");
  await page.getByLabel("View as").fill("mark-up");
  await page.getByRole("button", { name }).click();
  await callerIs(page, `Viewing as ${name}`);

  await page.getByLabel("View as").fill("cole CARA");
  await page.getByRole("button", { name: "Cara Cole" }).waitFor();
  await page.keyboard.press("Enter");
  await callerIs(page, /Viewing as Cara Cole.*Customers/);
  assert.doesNotMatch(await run(page, "Incidents", "Brakes squeal"), /Sliding door/);
  await page.getByLabel("View as").click();
  await page.getByRole("button", { name: "Ann Archer" }).waitFor();
  await screenshot(page, "playground-view-as");
  await page.keyboard.press("Escape");

  await page.getByRole("button", { name: "Stop viewing as" }).click();
  await callerIs(page, "Database Owner");
  await page.getByRole("tab").filter({ hasText: "Rules" }).waitFor();
  assert.doesNotMatch(await result(page).innerText(), /Brakes squeal/);
  await run(page, "Rules", "webRoles");
  assert.deepEqual({ blocked, errors }, { blocked: [], errors: [] });
});

test("the bar tells of a wrong website and of a sign-in that has ended", async (t) => {
  const { page } = await open(t, { viewport: { width: 760, height: 700 } });
  await demo.graphql('mutation { createWebsite(input: {name: "partners"}) { id } }', {}, await demo.ownerToken());
  // The page is there well before its script, as on a slow connection.
  await page.route("**/playground/bar.js", (route) => setTimeout(() => route.continue(), 1000));
  await page.goto(`${demo.url}/playground`, { waitUntil: "commit" });
  await page.getByLabel("Website").fill("nowhere");
  await page.keyboard.press("Tab");
  await page.locator("#problem").filter({ hasText: "nowhere" }).waitFor();
  await page.getByLabel("Website").fill("partners");
  await run(page, "Welcome", '"tables": []');
  await page.getByLabel("Website").fill("");
  await signIn(page, "ben@example.com");
  await callerIs(page, /ben@example.com.*Customers/);
  await run(page, "Incidents", "totalCount");

  await demo.graphql("mutation { signOut }", {}, (await stored(page)).signedIn?.token);
  await page.getByRole("button", { name: /^Execute query/ }).click();
  await page.locator("#problem").filter({ hasText: "The sign-in of ben@example.com has ended" }).waitFor();
  await callerIs(page, "Visitor");
  await screenshot(page, "playground-narrow");
});

test("a build without GraphiQL loads the pinned files from the CDN, or says that it cannot", async (t) => {
  const { page, blocked } = await open(t);
  await page.route("**/playground/bundled/**", (route) => route.fulfill({ status: 404 }));
  const notice = page.getByRole("heading", { name: "GraphiQL could not be loaded" });
  await page.goto(`${demo.url}/playground`);
  await notice.waitFor();
  assert.match(blocked[0], /^https:\/\/unpkg\.com\/react@\d/);
  await screenshot(page, "playground-unavailable");

  // The CDN serves npm's files, so node_modules stands in for it.
  let tampering = "/* changed */";
  await page.route("https://unpkg.com/**", async (route) => {
    const file = new URL(route.request().url()).pathname.replace(/@[^/]+/, "");
    const body = (await readFile(new URL(`../node_modules${file}`, import.meta.url), "utf8")) + tampering;
    const contentType = file.endsWith(".css") ? "text/css" : "text/javascript";
    await route.fulfill({ body, contentType, headers: { "Access-Control-Allow-Origin": "*" } });
  });
  await page.reload();
  await notice.waitFor();
  tampering = "";
  await page.reload();
  await run(page, "Welcome", "VISITOR");
});

test("every example works, for each kind of caller", async () => {
  const signInContact = "mutation ($email: String!, $password: String!) { signIn(email: $email, password: $password) { token } }";
  const contacts = ["ann", "lena", "sam"].map(async (name) => (await demo.graphql(signInContact, { email: `${name}@example.com`, password: PASSWORD })).signIn.token);
  for (const token of [undefined, await demo.ownerToken(), ...(await Promise.all(contacts))]) {
    const tabs = examples((await demo.graphql(TABLES, {}, token)).viewer);
    assert.ok(tabs.length > 2);
    for (const example of tabs) await demo.graphql(example, {}, token);
  }
});

test("on an empty database the owner signs in as printed, keeps an edited tab, and gets a new table's schema", async (t) => {
  const server = await startEmpty();
  t.after(() => server.stop());
  const { page, errors } = await open(t);
  await page.goto(`${server.url}/playground`);
  await run(page, "Welcome", "VISITOR");
  await page.getByRole("region", { name: "Query Editor" }).click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText('mutation Mine { createTable(input: {name: "Gadget"}) { name } }');
  await page.waitForFunction(() => localStorage.getItem("graphiql:tabState")?.includes("Gadget"));
  await page.getByLabel("Email", { exact: true }).fill(OWNER);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await run(page, "Incidents", "totalCount");

  const learned = page.waitForResponse(async (response) => (await response.text()).includes("GadgetWhere"));
  await run(page, "Mine", "Gadget");
  await learned;

  await page.getByRole("link", { name: "Console" }).click();
  await page.getByRole("heading", { name: "Start" }).waitFor();
  assert.deepEqual(errors, []);
});
