import { anchorOf, severityBadge } from "./badges.js";
import { byId, el } from "./dom.js";

/** @import { Finding, Policy } from "./policy.js" */

/** @param {Policy} policy */
export function showFindings(policy) {
  const count = (/** @type {string} */ severity) => `${policy.findings.filter((f) => f.severity === severity).length} ${severity.toLowerCase()}`;
  byId("findings-count").textContent = ["HIGH", "MEDIUM", "LOW"].map(count).join(", ");
  const items = policy.findings.map((finding) => item(policy, finding));
  byId("findings-list").replaceChildren(...(items.length > 0 ? items : [el("li.hint", {}, "Nothing to report on this website.")]));
}

/**
 * @param {Policy} policy
 * @param {Finding} finding
 */
function item(policy, finding) {
  const permission = policy.permissions.find(({ id }) => id === finding.objectId);
  return el(
    "li",
    {},
    severityBadge(finding),
    el(
      "div",
      {},
      el("p", {}, finding.message),
      el(
        "p.hint",
        {},
        el("strong", {}, "Fix: "),
        `${finding.fix} `,
        permission && el("a", { href: `#${anchorOf(permission.id)}`, "aria-label": `Show the permission ${permission.name}` }, "Show the permission"),
      ),
    ),
    el("code.hint", {}, finding.code),
  );
}
