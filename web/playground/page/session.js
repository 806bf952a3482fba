// Who the playground's requests are sent as. It lasts as long as the browser tab.

const STORAGE_KEY = "portcullis:playground";

/**
 * @typedef {{token: string, name: string}} Person
 * @typedef {object} State
 * @property {string} website Empty for the one that the host selects.
 * @property {Person} [signedIn]
 * @property {Person} [viewingAs] The contact whom an owner is impersonating.
 */

export class ApiError extends Error {
  /** @param {{message: string, extensions?: {code?: string}}} error */
  constructor({ message, extensions }) {
    super(message);
    this.code = extensions?.code;
  }
}

/** Fires "change" when the caller or the website changes. */
export class Session extends EventTarget {
  /** @type {State} */
  state = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{"website": ""}');

  /** Undefined for a visitor. */
  get caller() {
    return this.state.viewingAs ?? this.state.signedIn;
  }

  /** @param {Partial<State>} changes */
  update(changes) {
    this.state = { ...this.state, ...changes };
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.state));
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Returns the whole response, errors and all.
   * @param {object} request
   * @param {Person | null} as Null is a visitor.
   * @param {Record<string, string>} overrides Headers that replace the session's own.
   */
  async send(request, as = this.caller ?? null, overrides = {}) {
    const headers = new Headers({ "Content-Type": "application/json", Accept: "application/json" });
    if (as) headers.set("Authorization", `Bearer ${as.token}`);
    if (this.state.website) headers.set("X-Website", this.state.website);
    for (const [name, value] of Object.entries(overrides)) headers.set(name, value);
    // A portal's cookie on this host must not make a "visitor" someone else.
    const response = await fetch("graphql", { method: "POST", headers, body: JSON.stringify(request), credentials: "omit" });
    return response.json().catch(() => ({ errors: [{ message: `the server answered ${response.status}, and not in JSON` }] }));
  }

  /**
   * Returns the data, or throws the first error.
   * @param {string} query
   * @param {object} variables
   * @param {Person | null} [as]
   */
  async ask(query, variables = {}, as) {
    const { data, errors } = await this.send({ query, variables }, as);
    if (errors) throw new ApiError(errors[0]);
    return data;
  }

  /**
   * @param {boolean} staff
   * @param {string} email
   * @param {string} password
   */
  async signIn(staff, email, password) {
    const field = staff ? "signInUser" : "signIn";
    const query = `mutation ($email: String!, $password: String!) { ${field}(email: $email, password: $password) { token } }`;
    const { token } = (await this.ask(query, { email, password }, null))[field];
    if (!token) throw new Error("this address has not been confirmed yet");
    this.update({ signedIn: { token, name: email.trim() } });
  }

  /**
   * @param {string} id
   * @param {string} name
   */
  async viewAs(id, name) {
    const { impersonate } = await this.ask("mutation ($id: ID!) { impersonate(contactId: $id) { token } }", { id }, this.state.signedIn);
    const previous = this.state.viewingAs;
    this.update({ viewingAs: { token: impersonate.token, name } });
    await this.#revoke(previous);
  }

  async stopViewing() {
    const { viewingAs } = this.state;
    this.update({ viewingAs: undefined });
    await this.#revoke(viewingAs);
  }

  async signOut() {
    const { viewingAs, signedIn } = this.state;
    this.update({ viewingAs: undefined, signedIn: undefined });
    await Promise.all([this.#revoke(viewingAs), this.#revoke(signedIn)]);
  }

  /** @param {Person} [person] */
  async #revoke(person) {
    try {
      if (person) await this.ask("mutation { signOut }", {}, person);
    } catch (error) {
      if (!isSignedOut(error)) throw error;
    }
  }
}

/** @param {unknown} error */
export function isSignedOut(error) {
  return error instanceof ApiError && error.code === "UNAUTHENTICATED";
}
