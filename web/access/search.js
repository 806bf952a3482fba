import { request } from "./api.js";

/** @import { Matches } from "./picker.js" */
/** @import { Table } from "./policy.js" */

const SHOWN = 8;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/**
 * Finds rows by id, or by words that each occur in one of the table's text columns.
 * @param {Table} table
 * @param {string} text
 * @returns {Promise<Matches>}
 */
export async function searchRows(table, text) {
  const columns = table.columns.filter(({ type }) => type === "TEXT");
  // A row is named as explanations name it.
  const main = columns.find(({ required }) => required) ?? columns[0];
  const naming = table.name === "Contact" ? ["firstName", "lastName"] : main ? [main.name] : [];
  const others = columns.map(({ name }) => name).filter((name) => !naming.includes(name));
  const searched = [...naming, ...others.slice(0, 8)];

  const words = text.split(/\s+/).filter(Boolean);
  const where = UUID.test(text) ? { id: { eq: text } } : { and: words.map((word) => ({ or: searched.map((name) => ({ [name]: { contains: word } })) })) };
  const list = table.pluralName[0].toLowerCase() + table.pluralName.slice(1);
  const { rows } = await request(
    `query ($where: ${table.name}Where) { rows: ${list}(where: $where, first: ${SHOWN}) { nodes { id ${searched.join(" ")} } pageInfo { hasNextPage } } }`,
    { where },
  );
  /** @type {Record<string, string>[]} */
  const nodes = rows.nodes;
  return {
    choices: nodes.map((row) => ({
      id: row.id,
      label: naming.flatMap((name) => row[name] || []).join(" ") || row.id,
      detail: others.map((name) => row[name]).find(Boolean) ?? row.id,
    })),
    more: rows.pageInfo.hasNextPage,
  };
}

/**
 * Finds users by name, address or id. The API does not filter them, so this reads pages until it has enough.
 * @param {string} text
 * @returns {Promise<Matches>}
 */
export async function searchUsers(text) {
  const choices = [];
  for (let page = { hasNextPage: true, endCursor: null }; page.hasNextPage && choices.length <= SHOWN; ) {
    const query = "query ($after: String) { users(first: 500, after: $after) { nodes { id email name } pageInfo { hasNextPage endCursor } } }";
    const { users } = await request(query, { after: page.endCursor });
    for (const { id, email, name } of users.nodes) {
      if (id === text || `${email} ${name ?? ""}`.toLowerCase().includes(text.toLowerCase())) choices.push({ id, label: email, detail: name ?? "" });
    }
    page = users.pageInfo;
  }
  return { choices: choices.slice(0, SHOWN), more: choices.length > SHOWN };
}
