import { accessBadge, anchorOf, privilegeNames, severityBadge } from "./badges.js";
import { byId, el } from "./dom.js";
import { switchedOn } from "./policy.js";

/** @import { Permission, Policy } from "./policy.js" */

/**
 * Draws each root permission with everything beneath it.
 * @param {Policy} policy
 */
export function showChains(policy) {
  const roots = policy.permissions.filter((p) => !p.parent).sort((a, b) => a.table.localeCompare(b.table) || a.name.localeCompare(b.name));
  const chains = roots.map((root) => {
    const roles = policy.roles.filter(({ id }) => root.webRoleIds.includes(id));
    const names = roles.map((role) => el("bdi.badge", {}, role.active ? role.name : `${role.name} (inactive)`));
    return el("li.card", {}, el("p.roles", {}, roles.length > 0 ? "Held by " : "In no role", ...names), ...branch(root));
  });
  byId("chains-list").replaceChildren(...(chains.length > 0 ? chains : [el("li.hint", {}, "This website has no table permission.")]));
}

/**
 * @param {Permission} permission
 * @returns {HTMLElement[]}
 */
function branch(permission) {
  const children = permission.children.map((child) => el("li", {}, ...branch(child)));
  return children.length > 0 ? [node(permission), el("ul.tree", {}, ...children)] : [node(permission)];
}

/** @param {Permission} permission */
function node(permission) {
  const on = switchedOn(permission);
  return el(
    on ? "div.node" : "div.node.off",
    { id: anchorOf(permission.id), tabindex: "-1" },
    el("p", {}, accessBadge(permission), " ", el("strong", {}, el("bdi", {}, permission.name)), !on && el("em", {}, permission.active ? " (parent inactive)" : " (inactive)")),
    el("p", {}, privilegeNames(permission)),
    el("p.hint", {}, covers(permission), permission.relationship && " by ", permission.relationship && el("code", {}, permission.relationship)),
    ...narrowing(permission).map(([label, value]) => el("p.hint", {}, `${label} `, el("code", {}, value))),
    ...permission.findings.map((finding) => el("p.hint", {}, severityBadge(finding), ` ${finding.message}`)),
  );
}

/** @param {Permission} permission */
function covers({ table, accessType, parent, includeChildAccounts }) {
  const related = (/** @type {string} */ target) => `${table} rows related to ${target}`;
  return {
    GLOBAL: `All ${table} rows`,
    SELF: "Their own contact",
    CONTACT: related("their contact"),
    ACCOUNT: related(includeChildAccounts ? "their account or one beneath it" : "their account"),
    PARENT: related(`those ${parent?.table} rows`),
  }[accessType];
}

/** @param {Permission} permission */
function narrowing({ condition, check, readColumns, writeColumns }) {
  const list = (/** @type {string[]} */ columns) => columns.join(", ") || "no column";
  return [
    condition && ["Only where", JSON.stringify(condition)],
    check && ["After a change", JSON.stringify(check)],
    readColumns && ["Reads only", list(readColumns)],
    writeColumns && ["Writes only", list(writeColumns)],
  ].filter((line) => line !== null);
}
