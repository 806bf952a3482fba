import { PRIVILEGES, accessBadge, anchorOf, privilegeLetters, privilegeNames, word } from "./badges.js";
import { byId, el, typed } from "./dom.js";
import { conditional, rootOf, switchedOn } from "./policy.js";

/** @import { Permission, Policy, Role } from "./policy.js" */

const grid = byId("matrix-grid");

// Scroll bars are often hidden, and a role that is cut off must not be overlooked.
const noteOverflow = () => (byId("more-roles").hidden = grid.scrollWidth <= grid.clientWidth);
new ResizeObserver(noteOverflow).observe(grid);

/**
 * Draws a row for each table that some role reaches, and a column for each role.
 * @param {Policy} policy
 */
export function showMatrix(policy) {
  const filter = typed("filter", HTMLInputElement);
  filter.oninput = () => showMatrix(policy);
  const granting = policy.permissions.filter((p) => switchedOn(p) && p.privileges.length > 0 && rootOf(p).webRoleIds.length > 0);
  const isReached = (/** @type {string} */ table) => granting.some((p) => p.table === table);
  const tables = policy.tables.map(({ name }) => name).filter((name) => name.toLowerCase().includes(filter.value.trim().toLowerCase()));

  const rows = tables.filter(isReached).map((table) => {
    const cells = policy.roles.map((role) => cell(role, granting.filter((p) => p.table === table && rootOf(p).webRoleIds.includes(role.id))));
    return el("tr", {}, el("th", { scope: "row" }, table), ...cells);
  });
  const head = el("tr", {}, el("th", { scope: "col" }, "Table"), ...policy.roles.map(heading));
  grid.replaceChildren(
    rows.length > 0
      ? el("table", {}, el("thead", {}, head), el("tbody", {}, ...rows))
      : el("p.hint", {}, filter.value ? "No role reaches a table of that name." : "No role of this website reaches any table."),
  );
  noteOverflow();
  const keys = [...PRIVILEGES, { letter: "*", label: "some rows or columns only" }, { letter: "!", label: "has a finding" }];
  byId("legend").replaceChildren(...keys.map(({ letter, label }) => el("span", {}, el("b", {}, letter), ` ${label}`)));
  const unreached = tables.filter((table) => !isReached(table));
  byId("unreached").textContent = unreached.length > 0 ? `Closed to every role: ${unreached.join(", ")}.` : "";
}

/** @param {Role} role */
function heading(role) {
  const holders = [role.anonymousUsersRole && "every visitor", role.authenticatedUsersRole && "everyone signed in"].filter(Boolean).join(" and ");
  return el("th", { scope: "col", title: role.description ?? "" }, el("bdi", {}, role.name), el("small", {}, role.active ? holders || "when assigned" : "inactive: grants nothing"));
}

/**
 * @param {Role} role
 * @param {Permission[]} permissions
 */
function cell(role, permissions) {
  return el(role.active ? "td" : "td.off", {}, ...(permissions.length > 0 ? permissions.map(grant) : [el("span.unseen", {}, "No access")]));
}

/** @param {Permission} permission */
function grant(permission) {
  const narrowed = conditional(permission) || Boolean(permission.check ?? permission.readColumns ?? permission.writeColumns);
  const [worst] = permission.findings;
  const notes = `${narrowed ? "; narrowed" : ""}${worst ? `; has a ${worst.severity.toLowerCase()} finding` : ""}`;
  const description = `${permission.name}: ${word(permission.accessType)} access; ${privilegeNames(permission)}${notes}`;
  return el(
    "a.grant",
    { href: `#${anchorOf(permission.id)}`, title: description, "aria-label": description },
    accessBadge(permission),
    privilegeLetters(permission),
    narrowed && el("b.narrowed", {}, "*"),
    worst && el(`b.flag.${worst.severity.toLowerCase()}`, {}, "!"),
  );
}
