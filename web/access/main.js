import { Refusal, isSignedIn, request, session, signIn, signOut } from "./api.js";
import { showChains } from "./chains.js";
import { byId, messageOf, setOptions, turns, typed } from "./dom.js";
import { showQuestion } from "./explain.js";
import { showFindings } from "./findings.js";
import { showMatrix } from "./matrix.js";
import { loadPolicy } from "./policy.js";

/** @import { Policy } from "./policy.js" */

const website = typed("website", HTMLSelectElement);
const [email, password] = ["email", "password"].map((id) => typed(id, HTMLInputElement));
const turn = turns();

/**
 * Runs what the owner asked for, and shows its error if it has one.
 * @param {() => Promise<void>} work
 */
async function attempt(work) {
  byId("problem").textContent = "";
  try {
    await work();
  } catch (error) {
    byId("problem").textContent ||= messageOf(error);
    byId("problem").scrollIntoView({ block: "nearest" });
  }
}

/** @param {Policy} policy */
function draw(policy) {
  for (const show of [showFindings, showMatrix, showChains]) show(policy);
}

/** Shows the chosen website. Until it has loaded, nothing is shown that could be taken for it. */
async function load() {
  const isLatest = turn();
  byId("sign-in").hidden = byId("review").hidden = true;
  byId("bar").hidden = false;
  try {
    /** @type {{websites: {name: string}[]}} */
    const { websites } = await request("{ websites { name } }");
    if (!isLatest()) return;
    setOptions(website, websites.map(({ name }) => name), website.value || (new URLSearchParams(location.search).get("website") ?? ""));
    const policy = await loadPolicy(website.value);
    if (!isLatest()) return;
    draw(policy);
    showQuestion(policy);
    byId("review").hidden = false;
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "FORBIDDEN")) throw error;
    await leave();
    throw new Error("This page is for Database Owners, and that user is not one.", { cause: error });
  }
}

/** Shows the sign-in form, and leaves nothing of the rules in the page. */
function showSignIn() {
  turn();
  draw({ website: "", roles: [], tables: [], permissions: [], findings: [] });
  showQuestion();
  website.replaceChildren();
  byId("bar").hidden = byId("review").hidden = true;
  byId("sign-in").hidden = false;
  email.focus();
}

const leave = () => signOut().finally(showSignIn);

byId("sign-in").addEventListener("submit", (event) => {
  event.preventDefault();
  void attempt(async () => {
    await signIn(email.value, password.value);
    password.value = "";
    await load();
    byId("findings").focus({ preventScroll: true });
  });
});
website.addEventListener("change", () => {
  history.replaceState(null, "", `?${new URLSearchParams({ website: website.value })}`);
  void attempt(load);
});
byId("refresh").addEventListener("click", () => attempt(load));
byId("sign-out").addEventListener("click", () => attempt(leave));
session.addEventListener("expired", () => {
  showSignIn();
  byId("problem").textContent = "Your sign-in has ended. Sign in again.";
});

if (isSignedIn()) void attempt(load);
else showSignIn();
