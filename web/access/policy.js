import { request } from "./api.js";

/**
 * @typedef {{id: string, name: string, description: string | null, active: boolean, anonymousUsersRole: boolean, authenticatedUsersRole: boolean}} Role
 * @typedef {{name: string, pluralName: string, columns: {name: string, type: string, required: boolean}[]}} Table
 * @typedef {{code: string, severity: "HIGH" | "MEDIUM" | "LOW", message: string, fix: string, objectId: string}} Finding
 *
 * @typedef {object} Permission
 * @property {string} id
 * @property {string} name
 * @property {string} table
 * @property {"GLOBAL" | "CONTACT" | "ACCOUNT" | "SELF" | "PARENT"} accessType
 * @property {string | null} relationship
 * @property {string | null} parentId
 * @property {string[]} privileges
 * @property {string[]} webRoleIds
 * @property {boolean} active
 * @property {object | null} condition
 * @property {object | null} check
 * @property {string[] | null} readColumns
 * @property {string[] | null} writeColumns
 * @property {boolean} includeChildAccounts
 * @property {Permission} [parent] Linked by loadPolicy, as are children and findings.
 * @property {Permission[]} children
 * @property {Finding[]} findings
 *
 * @typedef {{website: string, roles: Role[], tables: Table[], permissions: Permission[], findings: Finding[]}} Policy
 */

const POLICY = `{
  roles: webRoles { id name description active anonymousUsersRole authenticatedUsersRole }
  tables { name pluralName columns { name type required } }
  permissions: tablePermissions {
    id name table accessType relationship parentId privileges webRoleIds active condition check readColumns writeColumns includeChildAccounts
  }
  findings: policyFindings { code severity message fix objectId }
}`;

/**
 * Reads one website's rules. The roles that everybody holds come first.
 * @param {string} website
 */
export async function loadPolicy(website) {
  /** @type {Policy} */
  const policy = { website, ...(await request(POLICY, {}, website)) };
  for (const permission of policy.permissions) {
    permission.parent = policy.permissions.find(({ id }) => id === permission.parentId);
    permission.children = policy.permissions.filter(({ parentId }) => parentId === permission.id);
    permission.findings = policy.findings.filter(({ objectId }) => objectId === permission.id);
  }
  const rank = (/** @type {Role} */ role) => [role.active && role.anonymousUsersRole, role.active && role.authenticatedUsersRole, role.active, true].indexOf(true);
  policy.roles.sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
  policy.tables.sort((a, b) => a.name.localeCompare(b.name));
  return policy;
}

/**
 * @param {Permission} permission
 * @returns {Permission}
 */
export const rootOf = (permission) => (permission.parent ? rootOf(permission.parent) : permission);

/**
 * Whether a permission and all above it are active.
 * @param {Permission} permission
 * @returns {boolean}
 */
export const switchedOn = (permission) => permission.active && (!permission.parent || switchedOn(permission.parent));

/**
 * Whether a permission or any above it has a condition.
 * @param {Permission} permission
 * @returns {boolean}
 */
export const conditional = (permission) => permission.condition !== null || (permission.parent !== undefined && conditional(permission.parent));
