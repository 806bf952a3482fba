// The sign-in lasts as long as the tab, and is sent only to this server.
const TOKEN = "portcullis-access-token";

/** An error that the API answered with. */
export class Refusal extends Error {
  /** @param {{message: string, extensions?: {code?: string}}} error */
  constructor(error) {
    super(error.message);
    this.code = error.extensions?.code;
  }
}

/** Dispatches "expired" when the server no longer takes the token. */
export const session = new EventTarget();

export const isSignedIn = () => sessionStorage.getItem(TOKEN) !== null;

/**
 * Runs a request and returns its data, or throws its first error.
 * @param {string} query
 * @param {object} variables
 * @param {string} website
 * @returns {Promise<any>}
 */
export async function request(query, variables = {}, website = "default") {
  const token = sessionStorage.getItem(TOKEN);
  const response = await fetch("graphql", {
    method: "POST",
    credentials: "omit",
    headers: {
      "Content-Type": "application/json",
      // A header takes bytes, and a website's name may be in any script.
      "X-Website": String.fromCharCode(...new TextEncoder().encode(website)),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query, variables }),
  }).catch(() => Promise.reject(new Error("The server cannot be reached.")));
  const { data, errors } = await response.json().catch(() => Promise.reject(new Error(`The server answered with status ${response.status}.`)));
  if (!errors) return data;
  const refusal = new Refusal(errors[0]);
  if (token && refusal.code === "UNAUTHENTICATED") {
    sessionStorage.removeItem(TOKEN);
    session.dispatchEvent(new Event("expired"));
  }
  throw refusal;
}

/**
 * @param {string} email
 * @param {string} password
 */
export async function signIn(email, password) {
  const data = await request("mutation ($email: String!, $password: String!) { signInUser(email: $email, password: $password) { token } }", { email, password });
  sessionStorage.setItem(TOKEN, data.signInUser.token);
}

/** Ends the sign-in on the server. The token is forgotten even if that fails. */
export async function signOut() {
  try {
    await request("mutation { signOut }");
  } finally {
    sessionStorage.removeItem(TOKEN);
  }
}
