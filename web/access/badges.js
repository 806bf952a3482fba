import { el } from "./dom.js";
import { rootOf } from "./policy.js";

/** @import { Finding, Permission } from "./policy.js" */

export const PRIVILEGES = [
  { value: "READ", label: "Read", letter: "R" },
  { value: "WRITE", label: "Write", letter: "W" },
  { value: "CREATE", label: "Create", letter: "C" },
  { value: "DELETE", label: "Delete", letter: "D" },
  { value: "APPEND", label: "Append", letter: "A" },
  { value: "APPEND_TO", label: "Append To", letter: "T" },
];

/**
 * Writes an enum value as a word: "Global" for GLOBAL.
 * @param {string} value
 */
export const word = (value) => value[0] + value.slice(1).toLowerCase();

/** @param {Permission} permission */
export const privilegeNames = (permission) =>
  PRIVILEGES.filter(({ value }) => permission.privileges.includes(value))
    .map(({ label }) => label)
    .join(", ") || "No privilege of its own";

/**
 * Shows the access type in the colour of the chain's root, which decides how wide it is.
 * @param {Permission} permission
 */
export const accessBadge = (permission) => el(`span.badge.${rootOf(permission).accessType.toLowerCase()}`, {}, word(permission.accessType));

/** @param {Finding} finding */
export const severityBadge = ({ severity }) => el(`span.badge.${severity.toLowerCase()}`, {}, word(severity));

/**
 * Shows each privilege in a fixed place, so that a column can be scanned.
 * @param {Permission} permission
 */
export const privilegeLetters = (permission) =>
  el(
    "span.letters",
    { role: "img", "aria-label": privilegeNames(permission) },
    ...PRIVILEGES.map(({ value, letter }) => (permission.privileges.includes(value) ? el("b", {}, letter) : el("i", {}, "·"))),
  );

/**
 * The id of a permission's place among the chains.
 * @param {string} id
 */
export const anchorOf = (id) => `permission-${id}`;
