// The bar above the editor: who the caller is, and the ways to become someone else.
import { attempt, element, input, showProblem } from "./dom.js";
import { startSearch } from "./search.js";
import { ApiError, isSignedOut } from "./session.js";

/** @typedef {import("./session.js").Session} Session */

/** @param {Session} session */
export function startBar(session) {
  element("sign-in").addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(() => signIn(session));
  });
  input("website").value = session.state.website;
  input("website").addEventListener("change", () => attempt(() => session.update({ website: input("website").value.trim() })));
  element("stop-viewing").addEventListener("click", () => attempt(() => session.stopViewing()));
  element("sign-out").addEventListener("click", () => attempt(() => session.signOut()));
  startSearch(session);
  // The page starts with these disabled, because what is typed before they have listeners is lost.
  for (const control of element("bar").querySelectorAll(":disabled")) control.removeAttribute("disabled");
  session.addEventListener("change", () => showCaller(session));
  showCaller(session);
}

/** @param {Session} session */
async function signIn(session) {
  const staff = input("kind").value === "staff";
  try {
    const { secondFactorSetup } = await session.signIn(staff, input("email").value, input("password").value, input("code").value);
    if (secondFactorSetup) throw new Error(`Set up a second factor first, ${staff ? "in the console" : "on the portal"}.`);
  } catch (error) {
    if (!(error instanceof ApiError && isSignedOut(error))) throw error;
    if (!error.extensions.secondFactor) throw new Error(`${error.message}. For ${staff ? "a contact, choose Contact" : "a member of staff, choose Staff"}.`, { cause: error });
    element("code").hidden = false;
    element("code").focus();
    throw error;
  }
  input("password").value = input("code").value = "";
  element("code").hidden = true;
}

/**
 * Shows the caller, with the roles that the server says they hold now.
 * @param {Session} session
 */
export async function showCaller(session) {
  const { state } = session;
  const name = state.viewingAs ? `Viewing as ${state.viewingAs.name}` : (state.signedIn?.name ?? "Visitor");
  if (element("name").textContent !== name) element("roles").textContent = "";
  element("name").textContent = name;
  element("bar").classList.toggle("impersonating", Boolean(state.viewingAs));
  element("sign-in").hidden = Boolean(state.signedIn);
  element("sign-out").hidden = !state.signedIn;
  element("stop-viewing").hidden = !state.viewingAs;
  if (!state.signedIn) element("view-as").hidden = true;
  try {
    const { viewer } = await session.ask("{ viewer { kind roles } }");
    if (session.state === state) showViewer(viewer, Boolean(state.viewingAs));
  } catch (error) {
    if (session.state !== state) return;
    if (!isSignedOut(error) || !session.caller) return showProblem(error);
    showProblem(`The sign-in of ${session.caller.name} has ended.`);
    // An ended impersonation does not lead back to the owner, whose rights a next run would have by surprise.
    await session.signOut().catch(showProblem);
  }
}

/**
 * @param {{kind: string, roles: string[]}} viewer
 * @param {boolean} impersonating
 */
function showViewer({ kind, roles }, impersonating) {
  const isOwner = kind === "USER" && roles.includes("Database Owner");
  element("roles").textContent = roles.join(", ") || "no roles";
  element("view-as").hidden = !isOwner && !impersonating;
  // A contact's token works only on the website that issued it.
  input("website").disabled = kind === "CONTACT";
}
