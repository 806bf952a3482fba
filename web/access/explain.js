import { answerNodes } from "./answer.js";
import { request } from "./api.js";
import { PRIVILEGES } from "./badges.js";
import { byId, el, messageOf, setOptions, turns, typed } from "./dom.js";
import { Picker } from "./picker.js";
import { searchRows, searchUsers } from "./search.js";

/** @import { Policy } from "./policy.js" */

const EXPLAIN = `query ($contactId: ID, $userId: ID, $table: String!, $recordId: ID, $privilege: Privilege!) {
  explainAccess(contactId: $contactId, userId: $userId, table: $table, recordId: $recordId, privilege: $privilege) {
    allowed summary roles grants { ...reason } nearMisses { ...reason }
  }
}
fragment reason on AccessReason { permissionId permission failedAt message chain { table label via } }`;

const WHO_CAN = `query ($table: String!, $recordId: ID!, $privilege: Privilege!) {
  whoCan(table: $table, recordId: $recordId, privilege: $privilege) {
    visitors
    contacts(first: 10) { totalCount nodes { firstName lastName } }
    users(first: 10) { totalCount nodes { email } }
  }
}`;

const form = typed("question", HTMLFormElement);
const [kind, privilege, table] = ["kind", "privilege", "table"].map((id) => typed(id, HTMLSelectElement));
const turn = turns();

/** @type {Policy | undefined} */
let policy;

const person = new Picker(typed("person", HTMLInputElement), (text) => (kind.value === "User" ? searchUsers(text) : search("Contact", text)));
const row = new Picker(typed("row", HTMLInputElement), (text) => search(table.value, text));

privilege.replaceChildren(...PRIVILEGES.map(({ label, value }) => new Option(label, value)));
kind.addEventListener("change", clearPerson);
table.addEventListener("change", () => row.clear());
// An answer must never stand beside a question that it does not belong to.
form.addEventListener("input", clearAnswer);
form.addEventListener("pick", clearAnswer);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  void ask();
});

/**
 * Points the form at a website's rules, or with none empties it.
 * @param {Policy} [next]
 */
export function showQuestion(next) {
  policy = next;
  const before = table.value;
  setOptions(table, policy?.tables.map(({ name }) => name) ?? []);
  if (table.value !== before) row.clear();
  if (!policy) clearPerson();
  clearAnswer();
}

function clearPerson() {
  person.clear();
  person.input.disabled = kind.value === "Visitor";
}

function clearAnswer() {
  turn();
  byId("answer").replaceChildren();
}

/**
 * @param {string} tableName
 * @param {string} text
 */
async function search(tableName, text) {
  const searched = policy?.tables.find(({ name }) => name === tableName);
  return searched ? searchRows(searched, text) : { choices: [], more: false };
}

async function ask() {
  const isLatest = turn();
  const question = { table: table.value, recordId: row.chosen?.id, privilege: privilege.value };
  const caller = { [kind.value === "User" ? "userId" : "contactId"]: person.chosen?.id };
  let nodes;
  try {
    const [{ explainAccess }, audience] = await Promise.all([
      request(EXPLAIN, { ...question, ...caller }, policy?.website),
      question.recordId && request(WHO_CAN, question, policy?.website),
    ]);
    nodes = answerNodes(explainAccess, audience?.whoCan);
  } catch (error) {
    nodes = [el("p.problem", {}, messageOf(error))];
  }
  if (!isLatest()) return;
  byId("answer").replaceChildren(...nodes);
  byId("answer").scrollIntoView({ block: "nearest" });
}
