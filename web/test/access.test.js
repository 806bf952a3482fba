import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { OWNER, PASSWORD, openPage, screenshot, startBrowser, startDemo } from "./harness.js";

/** @import { Locator, Page } from "playwright-core" */

/** @type {import("./harness.js").Demo} */
let demo;
/** @type {import("playwright-core").Browser} */
let browser;
let owner = "";

before(async () => {
  demo = await startDemo();
  browser = await startBrowser();
  owner = await demo.ownerToken();
});
after(async () => {
  await browser?.close();
  await demo?.stop();
});

/**
 * Opens the page and signs in by keyboard. The test fails if the page logs an error or leaves this machine.
 * @param {import("node:test").TestContext} t
 * @param {import("playwright-core").BrowserContextOptions} options
 */
async function signIn(t, email = OWNER, password = PASSWORD, options = {}) {
  const { page, blocked, errors } = await openPage(browser, options);
  t.after(async () => {
    await page.context().close();
    assert.deepEqual([...blocked, ...errors], []);
  });
  await page.goto(`${demo.url}/access`);
  await page.locator("#email:focus").waitFor();
  await page.keyboard.type(email);
  await page.keyboard.press("Tab");
  await page.keyboard.type(password);
  await page.keyboard.press("Enter");
  return page;
}

/**
 * @param {string} kind
 * @param {object} input
 * @returns {Promise<string>}
 */
async function create(kind, input) {
  return (await demo.graphql(`mutation ($input: ${kind}Input!) { made: create${kind}(input: $input) { id } }`, { input }, owner)).made.id;
}

/**
 * Types into the focused search field, and picks the first match with Enter.
 * @param {Page} page
 * @param {string} text
 */
async function pick(page, text) {
  await page.keyboard.type(text);
  await page.getByRole("listbox").getByRole("option", { selected: true }).waitFor();
  await page.keyboard.press("Enter");
}

/**
 * Presses Tab until the target has the focus.
 * @param {Page} page
 * @param {Locator} target
 */
async function tabTo(page, target, key = "Tab") {
  await target.waitFor();
  for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
    assert.ok(presses < 60, "the keyboard never reaches it");
    await page.keyboard.press(key);
  }
}

/**
 * @param {Page} page
 * @param {string} table
 * @param {string} role
 */
async function cell(page, table, role) {
  await page.getByRole("table").waitFor();
  const column = (await page.locator("thead bdi").allTextContents()).indexOf(role);
  assert.notEqual(column, -1);
  return page.getByRole("row").filter({ has: page.getByRole("rowheader", { name: table, exact: true }) }).getByRole("cell").nth(column);
}

test("the matrix leads to each permission's place in its chain", async (t) => {
  const page = await signIn(t);
  const tasks = await cell(page, "Task", "Lead Manager");
  assert.equal(await (await cell(page, "Task", "Anonymous Users")).textContent(), "No access");
  assert.match(await page.locator("#findings-count").innerText(), /^0 high/);
  assert.match(await page.locator("#unreached").innerText(), /MarketingList/);
  await screenshot(page, "access-whole", { fullPage: true });

  await tabTo(page, tasks.getByRole("link", { name: /Tasks of leads: Parent access; Read, Write/ }));
  await page.keyboard.press("Enter");
  const chain = page.locator("#chains-list > li").filter({ hasText: "All leads" });
  assert.match(await chain.locator(".tree .node:focus").innerText(), /Task rows related to those Lead rows/);
  assert.match(await chain.innerText(), /Held by\s+Lead Manager/);

  await page.getByLabel("Filter tables").fill("invo");
  assert.deepEqual(await page.getByRole("rowheader").allTextContents(), ["Invoice"]);
});

test("the keyboard alone reaches a finding, and gets a grant and a denial explained", async (t) => {
  const { webRoles } = await demo.graphql("{ webRoles { id authenticatedUsersRole } }", {}, owner);
  const webRoleIds = [webRoles.find((/** @type {any} */ role) => role.authenticatedUsersRole).id];
  const id = await create("TablePermission", { name: "Member directory", table: "Contact", accessType: "GLOBAL", privileges: ["READ"], webRoleIds });
  t.after(() => demo.graphql("mutation ($id: ID!) { deleteTablePermission(id: $id) }", { id }, owner));
  const page = await signIn(t, OWNER, PASSWORD, { viewport: { width: 1360, height: 1290 } });
  await tabTo(page, page.getByRole("link", { name: "Show the permission Member directory" }));
  assert.match(await page.locator("#findings").innerText(), /High\s+Anyone can register/);

  const answer = page.locator("#answer");
  await tabTo(page, page.getByLabel("Person"));
  await pick(page, "archer ann");
  await tabTo(page, page.locator("#table"));
  await page.keyboard.type("Note");
  await page.keyboard.press("Tab");
  await pick(page, "jams");
  await page.keyboard.press("Enter");
  await answer.getByText('Ann Archer has Read on Note "When it jams"').waitFor();
  assert.deepEqual(await answer.locator(".path bdi").allTextContents(), ["When it jams", "Sliding door sticks on van 7", "Ann Archer"]);
  assert.match(await answer.locator(".audience").innerText(), /No visitor\n1 contact: Ann Archer\n/);

  await tabTo(page, page.getByLabel("Person"), "Shift+Tab");
  await page.keyboard.type("dufresne");
  assert.equal(await answer.innerText(), "");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("showroom");
  await page.getByRole("option", { name: /Hugo Hale/ }).waitFor();
  await screenshot(page, "access-search");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  await answer.getByText("Hugo Hale has no Read right").waitFor();
  assert.match(await answer.innerText(), /Not related.*"Ann Archer", which is not their own contact/s);
  await page.evaluate(() => scrollTo(0, 0));
  await screenshot(page, "access");
});

test("visitors and users can be asked about, and half a name cannot", async (t) => {
  const page = await signIn(t);
  const ask = () => page.getByRole("button", { name: "Explain" }).click();
  await page.getByLabel("Caller").selectOption("Visitor");
  await page.locator("#table").selectOption("Product");
  await ask();
  await page.getByText("A visitor has Read on the table Product").waitFor();

  await page.getByLabel("Caller").selectOption("User");
  await page.getByLabel("Person").fill("own");
  assert.equal(await page.locator("#person:invalid").count(), 1);
  await page.getByRole("option", { name: OWNER }).click();
  await ask();
  await page.getByText("A Database Owner reaches every table.").waitFor();
});

test("stored text stays text", async (t) => {
  const markup = `<img src=x onerror="document.title='run'"><b class=planted>`;
  const role = await create("WebRole", { name: markup, description: markup, anonymousUsersRole: true });
  const condition = { lastName: { eq: markup } };
  const permission = await create("TablePermission", { name: markup, table: "Contact", accessType: "GLOBAL", privileges: ["READ"], webRoleIds: [role], condition });
  await create("Contact", { lastName: markup });
  t.after(() => demo.graphql("mutation ($p: ID!, $r: ID!) { deleteTablePermission(id: $p) deleteWebRole(id: $r) }", { p: permission, r: role }, owner));

  const page = await signIn(t);
  await (await cell(page, "Contact", markup)).getByRole("link", { name: /has a high finding/ }).waitFor();
  await page.getByLabel("Caller").selectOption("Visitor");
  await page.locator("#table").selectOption("Contact");
  await page.getByLabel("Row", { exact: true }).focus();
  await pick(page, "planted");
  await page.keyboard.press("Enter");
  await page.getByText("Allowed.").waitFor();
  for (const section of ["#findings", "#matrix", "#answer", "#chains"]) assert.match(await page.locator(section).innerText(), /<b class=planted>/);
  assert.equal(await page.locator("main img, .planted").count(), 0);
  assert.notEqual(await page.title(), "run");
  await page.emulateMedia({ colorScheme: "dark" });
  await screenshot(page, "access-findings", { fullPage: true });
});

test("each website has its own rules, and a reload keeps the choice", async (t) => {
  await create("Website", { name: "Партнёры" });
  const page = await signIn(t, OWNER, PASSWORD, { viewport: { width: 400, height: 800 } });
  await page.getByRole("table").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
  await page.getByText("scroll it sideways").waitFor();
  await screenshot(page, "access-narrow");
  await page.getByLabel("Website").selectOption("Партнёры");
  await page.getByText("No role of this website reaches any table.").waitFor();
  await page.reload();
  await page.getByText("No role of this website reaches any table.").waitFor();
});

test("signing out ends the token and leaves no rule in the page", async (t) => {
  const page = await signIn(t);
  await page.getByRole("table").waitFor();
  const token = await page.evaluate(() => Object.values(sessionStorage)[0]);
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.getByLabel("Password").waitFor();
  assert.doesNotMatch(await page.content(), /Lead Manager|CarListing/);
  await assert.rejects(demo.graphql("{ viewer { kind } }", {}, token), /UNAUTHENTICATED/);
});

test("a sign-in that has ended leads back to the form", async (t) => {
  const page = await signIn(t);
  await page.getByRole("table").waitFor();
  await demo.graphql("mutation { signOut }", {}, await page.evaluate(() => Object.values(sessionStorage)[0]));
  page.removeAllListeners("console"); // The browser logs the refused request.
  await page.getByRole("button", { name: "Refresh" }).click();
  await page.getByRole("alert").getByText("Your sign-in has ended").waitFor();
  assert.doesNotMatch(await page.content(), /Lead Manager/);
});

test("a wrong password, and a user who is no owner, see nothing", async (t) => {
  await create("User", { email: "no.owner@example.com", password: PASSWORD });
  const page = await signIn(t, "no.owner@example.com", "not the password");
  await page.getByRole("alert").getByText(/password/).waitFor();
  await screenshot(page, "access-sign-in");
  await page.getByLabel("Password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await page.getByRole("alert").getByText("This page is for Database Owners").waitFor();
  assert.equal(await page.getByRole("table").count(), 0);
  assert.equal(await page.evaluate(() => sessionStorage.length), 0);
});
